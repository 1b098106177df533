package dev.csp.tools.internal.output;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.ValueType;
import dev.csp.internal.solve.Standing;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For people: a line for each variable, and an aligned grid for an array of two dimensions. */
final class TextReport implements Report {
  private final Writer out;
  private final List<Declaration> declarations;
  private long number;

  TextReport(Writer out, List<Declaration> declarations) {
    this.out = out;
    this.declarations = declarations;
  }

  @Override
  public void solution(long[] values, List<Long> objectives) throws IOException {
    write(
        "solution "
            + ++number
            + (objectives.isEmpty() ? "" : ", objective " + Standing.textOf(objectives)),
        values);
  }

  @Override
  public boolean showsNearMiss() {
    return true;
  }

  @Override
  public void nearMiss(long[] values, List<String> broken) throws IOException {
    write("NOT A SOLUTION, but the nearest plan that was found", values);
    for (String place : broken) {
      out.append("it breaks ").append(place).append('\n');
    }
  }

  private void write(String title, long[] values) throws IOException {
    StringBuilder text = new StringBuilder(title).append('\n');
    for (Declaration declaration : declarations) {
      text.append("  ").append(declaration.name()).append(" =");
      if (declaration.dimensions().hasLabels() && declaration.dimensions().size() > 0) {
        appendLabelled(text, declaration, values);
      } else if (declaration.dimensions().rank() == 2 && declaration.dimensions().size() > 0) {
        appendGrid(text, declaration, values);
      } else if (declaration.type().form() == ValueType.Form.LISTS) {
        List<?> lists =
            (List<?>)
                requireNonNull(
                    declaration.nested(variable -> values[variable], declaration.type()::text));
        lists.forEach(list -> text.append("\n    ").append(list));
      } else {
        text.append(' ').append(declaration.text(variable -> values[variable]));
      }
      text.append('\n');
    }
    out.append(text.append('\n'));
  }

  /** The last dimension of several goes along the top, and the others down the side. */
  private static void appendLabelled(StringBuilder text, Declaration declaration, long[] values) {
    Dimensions dimensions = declaration.dimensions();
    int sides = Math.max(1, dimensions.rank() - 1);
    int width = dimensions.rank() == 1 ? 1 : dimensions.length(sides);
    List<List<String>> rows = new ArrayList<>();
    if (dimensions.rank() > 1) {
      rows.add(
          Stream.concat(Collections.nCopies(sides, "").stream(), dimensions.indices(sides).stream())
              .toList());
    }
    for (int first = 0; first < dimensions.size(); first += width) {
      int[] indices = dimensions.indicesOf(first);
      rows.add(
          Stream.concat(
                  IntStream.range(0, sides)
                      .mapToObj(i -> dimensions.index(i, indices[i] - dimensions.first(i))),
                  IntStream.range(first, first + width)
                      .mapToObj(i -> declaration.type().text(values[declaration.offset() + i])))
              .toList());
    }
    int[] widths = new int[sides + width];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], widthOf(row.get(i)))));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder("\n  ");
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - widthOf(row.get(i)));
        boolean isNumber = i >= sides && declaration.type().kind() == ValueType.Kind.INTEGER;
        line.append("  ").append(isNumber ? padding + row.get(i) : row.get(i) + padding);
      }
      text.append(line.toString().stripTrailing());
    }
  }

  private static int widthOf(String cell) {
    return cell.codePointCount(0, cell.length());
  }

  private static void appendGrid(StringBuilder text, Declaration declaration, long[] values) {
    String[] cells = new String[declaration.dimensions().size()];
    int width = 0;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = declaration.type().text(values[declaration.offset() + i]);
      width = Math.max(width, cells[i].length());
    }
    for (int i = 0; i < cells.length; i++) {
      text.append(i % declaration.dimensions().length(1) == 0 ? "\n    " : " ");
      text.append(" ".repeat(width - cells[i].length())).append(cells[i]);
    }
  }

  @Override
  public List<String> finish(Outcome outcome, boolean withStatistics) throws IOException {
    out.append(outcome.verdict()).append('\n');
    for (String line : withStatistics ? outcome.statisticsLines() : List.<String>of()) {
      out.append(line).append('\n');
    }
    return List.of();
  }
}
