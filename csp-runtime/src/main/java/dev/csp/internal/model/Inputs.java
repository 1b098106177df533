package dev.csp.internal.model;

import dev.csp.internal.base.ModelFault;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The data of one run: what the caller has given, and the enumerations and sizes that follow from
 * it.
 */
public final class Inputs {
  private final Parameters parameters;
  private final Map<String, ValueType> enumerations = new HashMap<>();
  private final Map<String, Integer> sizes = new HashMap<>();

  Inputs(Parameters parameters) {
    this.parameters = parameters;
  }

  @Nullable Object get(String name) {
    Object given = parameters.get(name);
    return given != null ? given : sizes.get(name);
  }

  /**
   * Gives a parameter that has no value the length of a dimension of an array, plus an offset. It
   * does nothing if the array has no value either.
   */
  public void takeSize(String parameter, String array, int dimension, int offset) {
    Stream<?> rows = Stream.ofNullable(parameters.get(array));
    for (int depth = 0; depth < dimension; depth++) {
      rows =
          rows.flatMap(
              row ->
                  row instanceof Map<?, ?> map
                      ? map.values().stream()
                      : row instanceof List<?> list ? list.stream() : Stream.empty());
    }
    rows.filter(List.class::isInstance)
        .findFirst()
        .ifPresent(row -> sizes.putIfAbsent(parameter, ((List<?>) row).size() + offset));
  }

  /** An enumeration whose values come with the data. */
  public ValueType enumeration(String name) {
    return enumerations.computeIfAbsent(name, this::readEnumeration);
  }

  public ParameterReader parameter(Dimensions dimensions, ValueType type) {
    return new ParameterReader(dimensions, type, get(dimensions.name()));
  }

  private ValueType readEnumeration(String name) {
    Object given = parameters.get(name);
    if (!(given instanceof List<?> list)) {
      throw new ModelFault(
          given == null
              ? "the values of the type " + name + " come with the data, but none were given"
              : "the values of " + name + " must be a list, but are '" + given + "'");
    }
    List<String> labels = list.stream().map(String::valueOf).toList();
    ValueType type = new ValueType(ValueType.Kind.ENUMERATION, labels);
    for (int value = 0; value < labels.size(); value++) {
      String label = labels.get(value);
      if (!isOneLine(label)) {
        throw new ModelFault(
            "value " + (value + 1) + " of " + name + " is empty, or has a tab or a line break");
      }
      if (type.numberOf(label) != value) {
        throw new ModelFault("'" + label + "' is among the values of " + name + " twice");
      }
    }
    return type;
  }

  /** Checkpoints and traces have a label in one field of one line. */
  private static boolean isOneLine(String label) {
    for (int i = 0; i < label.length(); i++) {
      if (Character.isISOControl(label.charAt(i))) {
        return false;
      }
    }
    return !label.isEmpty();
  }
}
