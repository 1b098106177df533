package dev.csp.tools.internal.data;

import dev.csp.internal.solve.Steering;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a plan to start from: an earlier output in JSON, in rows or in CSV. Of several solutions it
 * takes the last.
 */
public final class StartFile {
  private StartFile() {}

  /**
   * Steers a search to a file's plan.
   *
   * @throws BadInput if it cannot be read
   */
  public static Steering applyTo(Steering steering, Path file) {
    List<Steering> result = new ArrayList<>();
    Input.file(null, file)
        .read(
            json -> {
              Map<String, Object> plan = members(solutionOf(json));
              result.add(steering.reading(declarations -> plan));
            },
            sheet ->
                result.add(
                    steering.reading(declarations -> new StartRows(sheet, declarations).read())));
    return result.get(0);
  }

  private static Node.Members solutionOf(Node json) {
    if (!(json instanceof Node.Members members)) {
      throw json.place().error("expected a JSON object such as {\"x\": [1, 2]}");
    }
    Table solutions =
        members.get("solutions") instanceof Node.Sequence list ? Table.of(list) : null;
    boolean isReport =
        members.get("statistics") instanceof Node.Members && members.get("status") != null;
    if (solutions == null && isReport) {
      throw json.place().error("this report has no solution to start from");
    }
    return solutions == null ? members : solutions.row(solutions.rowCount() - 1);
  }

  private static Map<String, Object> members(Node.Members members) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < members.keys().size(); i++) {
      values.put(members.keys().get(i).label(), valueOf(members.values().get(i)));
    }
    return values;
  }

  /** A null stands for no value. */
  private static Object valueOf(Node node) {
    if (node instanceof Node.Members members) {
      return members(members);
    } else if (node instanceof Node.Sequence list) {
      return list.items().stream().map(StartFile::valueOf).toList();
    }
    Node.Scalar scalar = (Node.Scalar) node;
    return switch (scalar.form()) {
      case NULL -> Optional.empty();
      case TRUTH -> Cells.truth(scalar);
      case NUMBER -> Cells.whole(scalar);
      default ->
          scalar.text().matches("0|-?[1-9][0-9]{0,30}") ? Cells.whole(scalar) : scalar.label();
    };
  }
}
