package dev.csp.tools.internal.data;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Limits;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Parameters;
import dev.csp.processor.internal.model.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The elements of one array, which the rows of tables give one by one. */
final class KeyedArray {
  private final Schema.Field field;
  private final Enumerations enumerations;
  private final FieldValues values;

  /** Nested arrays under a root of one element. What no row has given is null. */
  private final @Nullable Object[] root = new Object[1];

  private List<Labels> axes = List.of();
  private @Nullable Place lastTable;

  KeyedArray(Schema.Field field, Enumerations enumerations) {
    this.field = field;
    this.enumerations = enumerations;
    values = new FieldValues(field, enumerations);
  }

  /**
   * Takes a column.
   *
   * @param keys the column with the index of each dimension
   * @param mayRepeat whether the table has further keys, so that several rows have the same
   *     element. Then one of them is enough
   */
  void add(List<List<Node>> keys, List<Node> cells, boolean mayRepeat, Place table) {
    axes = field.axes().stream().map(axis -> requireNonNull(enumerations.of(axis))).toList();
    if (axes.stream().mapToDouble(axis -> axis.all().size()).reduce(1, (a, b) -> a * b)
        > Limits.LIST_LENGTH) {
      throw table.error(field.signature() + " is too large: " + Limits.listTooLong().getMessage());
    }
    lastTable = table;
    int[] places = new int[axes.size()];
    for (int row = 0; row < cells.size(); row++) {
      @Nullable Object[] line = root;
      int place = 0;
      for (int i = 0; i < places.length; i++) {
        line[place] = line[place] == null ? new Object[axes.get(i).all().size()] : line[place];
        line = (Object[]) requireNonNull(line[place]);
        place = axes.get(i).placeOf(keys.get(i).get(row));
        places[i] = place;
      }
      Node cell = cells.get(row);
      Object earlier = line[place];
      if (earlier != null && !mayRepeat) {
        throw keys.get(0).get(row).place().error(nameOf(places, places.length) + " is given twice");
      } else if (earlier == null) {
        line[place] = values.element(cell);
      } else if (!cell.isAbsent() && !earlier.equals(values.element(cell))) {
        throw cell.place()
            .error(nameOf(places, places.length) + " has another value in an earlier row");
      }
    }
  }

  /** The whole array as nested lists. */
  Object finish() {
    values.finish();
    return nested(root[0], new int[axes.size()], 0);
  }

  private Object nested(@Nullable Object part, int[] places, int dimension) {
    if (part == null && field.hasFallback()) {
      return Parameters.Gap.DEFAULT;
    }
    if (dimension == axes.size()) {
      if (part == null) {
        throw requireNonNull(lastTable)
            .error(
                "no row gives "
                    + nameOf(places, dimension)
                    + "; add one, or give the param a default");
      }
      return part;
    }
    @Nullable Object[] line =
        part == null ? new Object[axes.get(dimension).all().size()] : (Object[]) part;
    List<Object> row = new ArrayList<>(line.length);
    for (Object element : line) {
      places[dimension] = row.size();
      row.add(nested(element, places, dimension + 1));
    }
    return row;
  }

  private String nameOf(int[] places, int count) {
    return count == 0
        ? field.name()
        : IntStream.range(0, count)
            .mapToObj(i -> Dimensions.quotedIfNeeded(axes.get(i).all().get(places[i])))
            .collect(Collectors.joining(", ", field.name() + "[", "]"));
  }
}
