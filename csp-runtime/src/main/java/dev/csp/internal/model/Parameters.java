package dev.csp.internal.model;

import static java.util.stream.Collectors.joining;

import dev.csp.internal.base.ModelFault;
import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The values that a caller gave for a model's parameters: scalars, or nested lists of them. */
public final class Parameters {
  public static final Parameters NONE = new Parameters(Map.of());

  private final Map<String, Object> values;

  private Parameters(Map<String, Object> values) {
    this.values = values;
  }

  /** Takes values that are scalars or nested lists, and that the caller leaves as they are. */
  public static Parameters of(Map<String, Object> values) {
    return new Parameters(Map.copyOf(values));
  }

  /** These parameters and one more. Arrays are copied, so the caller may go on changing them. */
  public Parameters with(String name, Object value) {
    Map<String, Object> extended = new HashMap<>(values);
    extended.put(name, copy(value, name));
    return new Parameters(extended);
  }

  private static Object copy(@Nullable Object value, String name) {
    if (value == null) {
      throw new NullPointerException("null in the value of " + name);
    }
    if (!value.getClass().isArray()) {
      return value;
    }
    return IntStream.range(0, Array.getLength(value))
        .mapToObj(i -> copy(Array.get(value, i), name))
        .toList();
  }

  @Nullable Object get(String name) {
    return values.get(name);
  }

  /** The names and values in a fixed order, with an enum constant as its name. */
  public String text() {
    return new TreeMap<>(values)
        .entrySet().stream()
            .map(entry -> entry.getKey() + "=" + textOf(entry.getValue()))
            .collect(joining(";"));
  }

  private static String textOf(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Parameters::textOf).collect(joining(",", "[", "]"));
    }
    return value instanceof Enum<?> constant ? constant.name() : value.toString();
  }

  /** The number of a single value, which messages call by a path. */
  public static long numberOf(Object value, ValueType type, String path) {
    return new Reader(Dimensions.of(path), type, LongStream.builder()).number(value, path);
  }

  /** The parameter's values, checked against its dimensions and type. */
  DataArray read(Dimensions dimensions, ValueType type) {
    Object value = values.get(dimensions.name());
    if (value == null) {
      throw new ModelFault(
          "the parameter " + dimensions + " has no default and was given no value");
    }
    LongStream.Builder flat = LongStream.builder();
    new Reader(dimensions, type, flat).read(value, 0, dimensions.name());
    return DataArray.of(dimensions, flat.build().toArray());
  }

  private record Reader(Dimensions dimensions, ValueType type, LongStream.Builder flat) {
    void read(Object value, int dimension, String path) {
      if (dimension == dimensions.rank()) {
        flat.add(number(value, path));
        return;
      }
      int length = dimensions.length(dimension);
      if (!(value instanceof List<?> list) || list.size() != length) {
        throw new ModelFault(
            "%s must be a list of %s to fit %s, but is %s"
                .formatted(path, length, dimensions, describe(value)));
      }
      for (int i = 0; i < length; i++) {
        read(list.get(i), dimension + 1, path + "[" + (dimensions.first(dimension) + i) + "]");
      }
    }

    @SuppressWarnings("EnumOrdinal") // A generated enum lists the model's values in their order.
    private long number(Object value, String path) {
      if (value instanceof Enum<?> constant) {
        return constant.ordinal();
      }
      if (type.kind() != ValueType.Kind.INTEGER) {
        boolean bit = type.equals(ValueType.BOOLEAN) && (value.equals(0) || value.equals(1));
        int index = bit ? (Integer) value : type.labels().indexOf(value.toString());
        if (index < 0) {
          throw new ModelFault(
              "%s must be one of %s, but is %s"
                  .formatted(path, String.join(", ", type.labels()), describe(value)));
        }
        return index;
      }
      if (value instanceof Boolean truth) {
        return truth ? 1 : 0;
      }
      if (value instanceof Integer number) {
        return number;
      }
      throw new ModelFault(
          path + " must be a whole number that fits 32 bits, but is " + describe(value));
    }

    private static String describe(Object value) {
      return value instanceof List<?> list ? "a list of " + list.size() : "'" + value + "'";
    }
  }
}
