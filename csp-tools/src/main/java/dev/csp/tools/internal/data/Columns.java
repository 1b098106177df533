package dev.csp.tools.internal.data;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Spelling;
import dev.csp.processor.internal.model.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the columns of one table are to a model: keys, values of its parameters, or nothing. */
final class Columns {
  /**
   * A column of labels.
   *
   * @param number what its header ends in, as in {@code town2}; 0 for nothing
   */
  private record Key(int column, Schema.Values values, int number) {}

  private final Table table;
  private final List<Key> keys = new ArrayList<>();
  private final Map<Schema.Field, Integer> values = new LinkedHashMap<>();
  private final List<Node.Scalar> unused = new ArrayList<>();

  Columns(Table table, Schema schema) {
    this.table = table;
    Map<String, Schema.Values> keyNames = keysOf(schema);
    List<String> names = namesOf(schema);
    for (int column = 0; column < table.headers().size(); column++) {
      Node.Scalar header = table.headers().get(column);
      String name = Cells.nameOf(header.text(), names);
      Schema.Field field =
          schema.fields().stream()
              .filter(each -> each.name().equals(name))
              .findFirst()
              .orElse(null);
      if (field != null && values.put(field, column) != null) {
        throw header.place().error("an earlier column gives " + field.name() + " too");
      } else if (field == null && name != null) {
        boolean isNumbered = !keyNames.containsKey(name);
        String plain = isNumbered ? name.substring(0, name.length() - 1) : name;
        keys.add(
            new Key(
                column,
                requireNonNull(keyNames.get(plain)),
                isNumbered ? name.charAt(name.length() - 1) - '0' : 0));
      } else if (field == null) {
        unused.add(header);
      }
    }
    keys.sort(Comparator.comparingInt(Key::number));
  }

  /**
   * What a header may be. An array with one enumeration in several dimensions has it with a number
   * too.
   */
  static List<String> namesOf(Schema schema) {
    Set<String> names = new LinkedHashSet<>(keysOf(schema).keySet());
    for (Schema.Field field : schema.fields()) {
      names.add(field.name());
      for (Schema.Values axis : field.axes()) {
        int count = axis.areLabels() ? Collections.frequency(field.axes(), axis) : 0;
        IntStream.rangeClosed(1, count > 1 ? Math.min(count, 9) : 0)
            .forEach(number -> names.add(axis.name() + number));
      }
    }
    return List.copyOf(names);
  }

  private static Map<String, Schema.Values> keysOf(Schema schema) {
    Map<String, Schema.Values> keys = new LinkedHashMap<>();
    for (Schema.Enumeration given : schema.enumerations()) {
      keys.put(
          given.name(),
          new Schema.Values(Schema.Kind.GIVEN, given.name(), given.name(), List.of()));
    }
    schema.fields().stream()
        .flatMap(field -> field.axes().stream())
        .filter(Schema.Values::areLabels)
        .forEach(axis -> keys.putIfAbsent(axis.name(), axis));
    return keys;
  }

  boolean areAllUnused() {
    return keys.isEmpty() && values.isEmpty();
  }

  Set<Schema.Field> fields() {
    return values.keySet();
  }

  void warnOfUnused(Schema schema, Consumer<String> warnings) {
    boolean mayBeMatrix = values.isEmpty() && unused.size() > 1;
    for (Node.Scalar header : unused) {
      warnings.accept(
          header
              .place()
              .warning(
                  "the model does not use the column '"
                      + header.label()
                      + "'"
                      + Spelling.nearest(header.label(), namesOf(schema))
                      + (mayBeMatrix ? ". A matrix for one param is given as NAME=FILE" : "")));
    }
  }

  void offerTo(Enumerations enumerations) {
    Enumerations.Rank rank = keys.size() == 1 ? Enumerations.Rank.SOLE_KEY : Enumerations.Rank.KEY;

    for (Key key : keys) {
      if (key.values.kind() == Schema.Kind.GIVEN) {
        enumerations.offer(
            key.values.enumeration(),
            new Enumerations.Offer(rank, table.columns().get(key.column)));
      }
    }
    values.forEach(
        (field, column) ->
            FieldValues.offerValues(field, table.columns().get(column), enumerations));
  }

  /** The column of an array whose index is the row; null if the keys are its indices. */
  @Nullable Node byRow(Schema.Field field) {
    boolean isByRow =
        field.axes().size() == 1 && (keys.isEmpty() || !field.axes().get(0).areLabels());
    return isByRow ? table.column(requireNonNull(values.get(field))) : null;
  }

  /** Gives an array the elements in its column. */
  void fill(Schema.Field field, KeyedArray array) {
    int column = requireNonNull(values.get(field));
    List<Key> free = new ArrayList<>(keys);
    List<List<Node>> indices = new ArrayList<>();
    for (Schema.Values axis : field.axes()) {
      Key key =
          Stream.concat(
                  free.stream().filter(each -> each.values.name().equals(axis.name())),
                  free.stream().filter(each -> each.values.name().equals(axis.enumeration())))
              .filter(each -> axis.areLabels())
              .findFirst()
              .orElseThrow(
                  () ->
                      table
                          .headers()
                          .get(column)
                          .place()
                          .error(
                              axis.areLabels()
                                  ? "%s needs a column '%s' beside it"
                                      .formatted(field.signature(), axis.name())
                                  : "%s does not fit a column; give it in JSON, or as a matrix with %s=FILE"
                                      .formatted(field.signature(), field.name())));
      free.remove(key);
      indices.add(table.columns().get(key.column));
    }
    array.add(
        indices, table.columns().get(column), !free.isEmpty() || indices.isEmpty(), table.place());
  }
}
