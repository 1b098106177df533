package dev.csp.internal.solve;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.ValueType;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values that a caller gives for a variable, an array or a part of one, such as {@code
 * "cell[2]"} for a row.
 */
final class NamedValues {
  /** In a copy, it stands for a null. */
  private static final Optional<Object> ABSENT = Optional.empty();

  private final Declaration declaration;
  private final boolean isLenient;
  private final List<Assignment> found = new ArrayList<>();

  private NamedValues(Declaration declaration, boolean isLenient) {
    this.declaration = declaration;
    this.isLenient = isLenient;
  }

  /** A value with its arrays as lists that nobody else has. */
  static Object copyOf(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(NamedValues::copyOf).toList();
    } else if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> copyOf(Array.get(value, i)))
          .toList();
    }
    return value == null ? ABSENT : value;
  }

  /**
   * Takes a value as {@link #copyOf} gives it. An element that is null gets no value.
   *
   * @param isLenient whether it passes over what was made for other data: indices and labels that
   *     do not exist, and lists of other lengths
   * @throws ModelFault if there is no such variable, or the value does not fit it
   */
  static List<Assignment> read(Network network, String name, Object value, boolean isLenient) {
    String[] parts = name.replace("][", ",").replace(" ", "").split("[\\[,\\]]", 0);
    Declaration declaration =
        network.declarations().stream()
            .filter(each -> parts.length > 0 && each.name().equals(parts[0]))
            .findFirst()
            .orElseThrow(() -> unknown(name));
    Dimensions dimensions = declaration.dimensions();
    int offset = 0;
    for (int i = 1; i < parts.length; i++) {
      if (i > dimensions.rank() || !parts[i].matches("-?[0-9]{1,10}")) {
        throw unknown(name);
      }
      long place = Long.parseLong(parts[i]) - dimensions.first(i - 1);
      if (place < 0 || place >= dimensions.length(i - 1)) {
        if (isLenient) {
          return List.of();
        }
        throw unknown(name);
      }
      offset = offset * dimensions.length(i - 1) + (int) place;
    }
    NamedValues reader = new NamedValues(declaration, isLenient);
    reader.add(value, parts.length - 1, offset, name);
    return reader.found;
  }

  private static ModelFault unknown(String name) {
    return new ModelFault("there is no variable " + name);
  }

  private void add(Object value, int dimension, int offset, String path) {
    Dimensions dimensions = declaration.dimensions();
    if (value.equals(ABSENT)) {
      return;
    } else if (dimension == dimensions.rank()) {
      addOne(value, offset, path);
      return;
    }
    int length = dimensions.length(dimension);
    if (!(value instanceof List<?> list) || (list.size() != length && !isLenient)) {
      throw new ModelFault(path + " must be a list of " + length + " to fit " + dimensions);
    }
    for (int i = 0; i < Math.min(length, list.size()); i++) {
      add(
          list.get(i),
          dimension + 1,
          offset * length + i,
          path + "[" + (dimensions.first(dimension) + i) + "]");
    }
  }

  private void addOne(Object value, int offset, String path) {
    ValueType type = declaration.type();
    if (!(isLenient
        && value instanceof String label
        && type.kind() == ValueType.Kind.ENUMERATION
        && !type.labels().contains(label))) {
      found.add(
          new Assignment(
              declaration.offset() + offset,
              Parameters.of(Map.of(path, value)).valuesOf(Dimensions.of(path), type)[0]));
    }
  }
}
