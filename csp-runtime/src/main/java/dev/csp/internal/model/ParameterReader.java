package dev.csp.internal.model;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Limits;
import dev.csp.internal.base.LongList;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.base.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the value that a caller gave for a parameter against its declaration. A dimension is a
 * list in the order of its indices, or a map from them.
 */
public final class ParameterReader {
  /** A message lists no more values than fit a line. */
  private static final int MAX_LISTED = 10;

  private final Dimensions dimensions;
  private final ValueType type;
  private final @Nullable Object given;

  /** The place, in each dimension, of the element that is being read. */
  private final int[] places;

  private @Nullable Domain allowed;
  private @Nullable Domain fallback;

  ParameterReader(Dimensions dimensions, ValueType type, @Nullable Object given) {
    this.dimensions = dimensions;
    this.type = type;
    this.given = given;
    places = new int[dimensions.rank()];
  }

  /** The number of a single value, which messages call by a path. */
  public static long numberOf(Object value, ValueType type, String path) {
    return new ParameterReader(Dimensions.of(path), type, value).number(value);
  }

  /** Refuses all other values. */
  public ParameterReader within(Domain values) {
    allowed = values;
    return this;
  }

  /** Sets the default of an element that is given no value: a set, or the one value of a set. */
  public ParameterReader orElse(Domain set) {
    LongStream.of(set.ends()).forEach(end -> Data.toInt(end, "a parameter"));
    fallback = set;
    return this;
  }

  public DataArray values() {
    LongList values = new LongList();
    visit(
        element ->
            values.add(
                element == Parameters.Gap.DEFAULT
                    ? requireNonNull(fallback).min()
                    : number(element)));
    return DataArray.of(dimensions, values.toArray());
  }

  public SetArray sets() {
    List<Domain> sets = new ArrayList<>();
    Map<Object, Domain> known = new HashMap<>();
    visit(
        element ->
            sets.add(
                element == Parameters.Gap.DEFAULT
                    ? requireNonNull(fallback)
                    : known.computeIfAbsent(element, this::set)));
    return new SetArray(dimensions, sets);
  }

  private void visit(Consumer<Object> receiver) {
    if (given == null && fallback == null) {
      throw new ModelFault(
          "the parameter " + dimensions + " has no default and was given no value");
    }
    if (fallback != null && dimensions.size() > Limits.LIST_LENGTH) {
      throw Limits.listTooLong();
    }
    if (fallback != null && allowed != null && !fallback.intersect(allowed).equals(fallback)) {
      throw new ModelFault("the default of " + dimensions + " is not among its values");
    }
    visit(given == null ? Parameters.Gap.DEFAULT : given, 0, receiver);
  }

  private void visit(Object value, int dimension, Consumer<Object> receiver) {
    if (value == Parameters.Gap.DEFAULT && fallback == null) {
      throw new ModelFault(path(dimension) + " has no default and was given no value");
    }
    if (dimension == dimensions.rank()) {
      receiver.accept(value);
      return;
    }
    int place = 0;
    for (Object element : row(value, dimension)) {
      places[dimension] = place++;
      visit(element, dimension + 1, receiver);
    }
  }

  private List<?> row(Object value, int dimension) {
    int length = dimensions.length(dimension);
    if (value == Parameters.Gap.DEFAULT) {
      return Collections.nCopies(length, value);
    }
    if (value instanceof Map<?, ?> byLabel) {
      List<Object> row = new ArrayList<>(Collections.nCopies(length, Parameters.Gap.DEFAULT));
      byLabel.forEach(
          (label, element) -> {
            int place = dimensions.placeOf(dimension, label);
            if (place < 0) {
              throw dimensions.lacks(dimension, label);
            }
            row.set(place, element);
          });
      return row;
    }
    if (!(value instanceof List<?> list) || list.size() != length) {
      throw new ModelFault(
          "%s must be a list of %s to fit %s, but is %s"
              .formatted(path(dimension), length, dimensions, describe(value)));
    }
    return list;
  }

  private Domain set(Object value) {
    if (!(value instanceof List<?> members)) {
      throw new ModelFault(path(places.length) + " must be a set, but is " + describe(value));
    }
    return Domain.of(members.stream().mapToLong(this::number).toArray());
  }

  private long number(Object value) {
    long number = type.kind() == ValueType.Kind.INTEGER ? integer(value) : labelled(value);
    if (allowed != null && !allowed.contains(number)) {
      throw new ModelFault(
          "%s must be one of %s, but is %s"
              .formatted(path(places.length), type.text(allowed), describe(value)));
    }
    return number;
  }

  private long integer(Object value) {
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    } else if (value instanceof Integer number) {
      return number;
    }
    throw new ModelFault(
        path(places.length)
            + " must be a whole number that fits 32 bits, but is "
            + describe(value));
  }

  private long labelled(Object value) {
    boolean isBit = type.kind() == ValueType.Kind.BOOLEAN && (value.equals(0) || value.equals(1));
    int number = isBit ? (Integer) value : type.numberOf(value);
    if (number < 0) {
      List<String> labels = type.labels();
      throw new ModelFault(
          "%s must be one of %s%s, but is %s%s"
              .formatted(
                  path(places.length),
                  labels.stream()
                      .limit(MAX_LISTED)
                      .map(Dimensions::quotedIfNeeded)
                      .collect(Collectors.joining(", ")),
                  labels.size() > MAX_LISTED
                      ? " and " + (labels.size() - MAX_LISTED) + " more"
                      : "",
                  describe(value),
                  type.kind() == ValueType.Kind.BOOLEAN
                      ? ""
                      : Spelling.nearest(value.toString(), labels)));
    }
    return number;
  }

  /** The name of the part that the first so many places lead to. */
  private String path(int depth) {
    return IntStream.range(0, depth)
        .mapToObj(i -> "[" + dimensions.index(i, places[i]) + "]")
        .collect(Collectors.joining("", dimensions.name(), ""));
  }

  private static String describe(Object value) {
    return value instanceof List<?> list ? "a list of " + list.size() : "'" + value + "'";
  }
}
