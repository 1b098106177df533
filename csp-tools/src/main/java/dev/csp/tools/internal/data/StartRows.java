package dev.csp.tools.internal.data;

import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Dimensions;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a plan from the tables that {@link RowLayout} describes, or from a column for each element.
 * An empty cell leaves its variable open.
 */
final class StartRows {
  private final Sheet sheet;
  private final List<Declaration> declarations;
  private final List<RowLayout> layouts;
  private final Map<String, Object> plan = new LinkedHashMap<>();

  /** For each list by its name, the object at each position. */
  private final Map<String, SortedMap<Integer, Object>> lists = new LinkedHashMap<>();

  StartRows(Sheet sheet, List<Declaration> declarations) {
    this.sheet = sheet;
    this.declarations = declarations;
    layouts = RowLayout.of(declarations);
  }

  Map<String, Object> read() {
    IntConsumer table = null;
    int before = -2;
    for (int row : sheet.filledRows(0)) {
      IntConsumer next = (table == null || row > before + 1) ? tableUnder(row) : null;
      if (next != null) {
        table = next;
      } else if (table != null) {
        table.accept(row);
      }
      before = row;
    }
    if (table == null) {
      throw Place.whole(sheet.source())
          .error(
              "no header names variables of the model with their indices, as '%s' would"
                  .formatted(
                      layouts.stream()
                          .limit(1)
                          .flatMap(
                              first ->
                                  Stream.concat(
                                      first.indices().stream(),
                                      first.variables().stream().map(RowLayout::columnOf)))
                          .collect(Collectors.joining(","))));
    }
    lists.forEach((name, objects) -> plan.put(name, List.copyOf(objects.values())));
    return plan;
  }

  /** What takes the rows under a header; null if the row is none. */
  private @Nullable IntConsumer tableUnder(int header) {
    List<String> texts = sheet.texts(header);
    if (texts.stream().noneMatch(text -> text.endsWith("]") || text.contains("]."))) {
      for (RowLayout layout :
          layouts.stream()
              .sorted(Comparator.comparingInt(each -> -each.indices().size()))
              .toList()) {
        int[] indices = layout.indices().stream().mapToInt(name -> columnOf(name, texts)).toArray();
        int[] variables =
            layout.variables().stream()
                .mapToInt(each -> columnOf(RowLayout.columnOf(each), texts))
                .toArray();
        if (IntStream.of(indices).allMatch(column -> column >= 0)
            && IntStream.of(variables).anyMatch(column -> column >= 0)) {
          lists
              .keySet()
              .removeIf(name -> (name + "[").startsWith(layout.variables().get(0).name() + "["));
          return row -> addRow(layout, indices, variables, header, row);
        }
      }
      return null;
    }
    List<Optional<Declaration>> owners =
        texts.stream()
            .map(text -> text.replaceAll("\\[.*?](?=\\.[\\w.]+(\\[|$))|\\[.*", ""))
            .map(
                name ->
                    declarations.stream()
                        .filter(each -> each.name().equals(name) && each.lists() == null)
                        .findFirst())
            .toList();
    if (owners.stream().allMatch(Optional::isEmpty)) {
      return null;
    }
    return row ->
        IntStream.range(0, texts.size())
            .forEach(
                column ->
                    owners
                        .get(column)
                        .ifPresent(
                            owner ->
                                put(texts.get(column), owner, sheet.cell(header, row, column))));
  }

  private static int columnOf(String name, List<String> headers) {
    String header = Cells.nameOf(name, headers);
    return header == null ? -1 : headers.indexOf(header);
  }

  private void addRow(RowLayout layout, int[] indices, int[] variables, int header, int row) {
    List<String> labels =
        IntStream.of(indices)
            .mapToObj(column -> Dimensions.quotedIfNeeded(sheet.cell(header, row, column).label()))
            .toList();
    for (int i = 0; i < variables.length; i++) {
      Declaration variable = layout.variables().get(i);
      if (variable.lists() != null) {
        int position = Cells.whole(sheet.cell(header, row, indices[indices.length - 1])).intValue();
        lists
            .computeIfAbsent(
                nameOf(variable, labels.subList(0, labels.size() - 1)), name -> new TreeMap<>())
            .put(position, sheet.cell(header, row, variables[i]).label());
      } else if (variables[i] >= 0) {
        put(nameOf(variable, labels), variable, sheet.cell(header, row, variables[i]));
      }
    }
  }

  private static String nameOf(Declaration variable, List<String> indices) {
    return indices.isEmpty()
        ? variable.name()
        : variable.name() + "[" + String.join(", ", indices) + "]";
  }

  private void put(String element, Declaration variable, Node.Scalar cell) {
    plan.put(
        element,
        cell.isAbsent()
            ? Optional.empty()
            : switch (variable.type().kind()) {
              case INTEGER -> Cells.whole(cell);
              case BOOLEAN -> Cells.truth(cell);
              case ENUMERATION -> cell.label();
            });
  }
}
