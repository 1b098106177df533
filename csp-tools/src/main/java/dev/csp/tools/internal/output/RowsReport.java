package dev.csp.tools.internal.output;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.model.AnnotatedModel;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.ValueType;
import dev.csp.tools.internal.data.Cells;
import dev.csp.tools.internal.data.RowLayout;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For a spreadsheet: the tables of {@link RowLayout}, with an empty line between them. For an
 * objective it has only the best plan.
 */
final class RowsReport implements Report {
  private final Writer out;
  private final List<RowLayout> layouts;
  private final @Nullable AnnotatedModel model;
  private long @Nullable [] best;
  private boolean isFirstTable = true;

  RowsReport(Writer out, Network network) {
    this.out = out;
    layouts = RowLayout.of(network.declarations());
    model = network.annotated();
  }

  @Override
  public void solution(long[] values, List<Long> objectives) throws IOException {
    if (objectives.isEmpty()) {
      write(values);
    } else {
      best = values;
    }
  }

  @Override
  public List<String> finish(Outcome outcome, boolean withStatistics) throws IOException {
    if (best != null) {
      write(best);
    }
    return outcome.remarks(withStatistics);
  }

  private void write(long[] values) throws IOException {
    for (RowLayout layout : layouts) {
      out.write(isFirstTable ? "" : "\n");
      isFirstTable = false;
      Declaration first = layout.variables().get(0);
      List<Map<String, String>> entities =
          first.owners().stream()
              .map(entity -> requireNonNull(model).attributesOf(entity))
              .toList();
      List<String> attributes =
          entities.stream().flatMap(each -> each.keySet().stream()).distinct().toList();
      line(
          Stream.of(
                  layout.indices(),
                  attributes,
                  layout.variables().stream().map(RowLayout::columnOf).toList())
              .flatMap(List::stream)
              .map(Cells::written));
      IntFunction<Stream<String>> attributesOf =
          entity ->
              attributes.stream()
                  .map(
                      name ->
                          Cells.writtenUnlessNumber(entities.get(entity).getOrDefault(name, "")));
      if (first.lists() != null) {
        writeLists(first, values, attributesOf);
      } else {
        writeElements(layout.variables(), values, attributesOf);
      }
    }
  }

  private void writeElements(
      List<Declaration> variables, long[] values, IntFunction<Stream<String>> attributesOf)
      throws IOException {
    Dimensions dimensions = variables.get(0).dimensions();
    for (int element = 0; element < dimensions.size(); element++) {
      int offset = element;
      int[] indices = dimensions.indicesOf(offset);
      line(
          Stream.of(
                  IntStream.range(0, indices.length)
                      .mapToObj(
                          i ->
                              dimensions.hasLabels(i)
                                  ? Cells.written(
                                      dimensions.index(i, indices[i] - dimensions.first(i)))
                                  : Integer.toString(indices[i])),
                  attributesOf.apply(indices.length == 0 ? 0 : indices[0]),
                  variables.stream().map(each -> cell(each.type(), values[each.offset() + offset])))
              .flatMap(cells -> cells));
    }
  }

  private void writeLists(
      Declaration variable, long[] values, IntFunction<Stream<String>> attributesOf)
      throws IOException {
    int[][] lists = requireNonNull(requireNonNull(variable.lists()).read(number -> values[number]));
    boolean isSingle = variable.type().form() == ValueType.Form.LIST;
    for (int list = 0; list < lists.length; list++) {
      for (int position = 0; position < lists[list].length; position++) {
        line(
            Stream.of(
                    (isSingle ? IntStream.of(position) : IntStream.of(list, position))
                        .mapToObj(Integer::toString),
                    attributesOf.apply(list),
                    Stream.of(cell(variable.type(), lists[list][position])))
                .flatMap(cells -> cells));
      }
    }
  }

  private static String cell(ValueType type, long value) {
    return type.isNull(value)
        ? ""
        : type.kind() == ValueType.Kind.ENUMERATION
            ? Cells.written(type.text(value))
            : type.text(value);
  }

  private void line(Stream<String> cells) throws IOException {
    out.write(cells.collect(Collectors.joining(",", "", "\n")));
  }
}
