package dev.csp.internal.model;

import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The immutable content of a generated solution class. Declarations are named by their numbers.
 *
 * <p>Spark's Kryo serializer cannot copy records or the JDK's immutable lists, so a solution holds
 * none.
 */
public final class Values implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // An ArrayList is serializable.
  private final List<Declaration> declarations;

  private final int[] values;

  public Values(List<Declaration> declarations, int[] values) {
    this.declarations =
        declarations instanceof ArrayList ? declarations : new ArrayList<>(declarations);
    this.values = values;
  }

  public int scalar(int number) {
    return values[declarations.get(number).offset()];
  }

  /** The values of each declaration by its name, as nested lists of numbers, truths and labels. */
  public Map<String, Object> byName() {
    Map<String, Object> all = new LinkedHashMap<>();
    declarations.forEach(each -> all.put(each.name(), nested(each, 0, 0)));
    return all;
  }

  private Object nested(Declaration declaration, int dimension, int place) {
    if (dimension == declaration.dimensions().rank()) {
      return declaration.type().boxed(values[declaration.offset() + place]);
    }
    int length = declaration.dimensions().length(dimension);
    return IntStream.range(0, length)
        .mapToObj(i -> nested(declaration, dimension + 1, place * length + i))
        .toList();
  }

  /** A fresh array of ints, booleans or enum constants, with as many dimensions as its type. */
  public <A> A array(int number, Class<A> type) {
    Declaration declaration = declarations.get(number);
    return type.cast(
        array(declaration.dimensions(), 0, declaration.offset(), type.getComponentType()));
  }

  private Object array(Dimensions dimensions, int dimension, int from, Class<?> elementType) {
    int length = dimensions.length(dimension);
    if (elementType == int.class) {
      return Arrays.copyOfRange(values, from, from + length);
    }
    int stride = 1;
    for (int inner = dimension + 1; inner < dimensions.rank(); inner++) {
      stride *= dimensions.length(inner);
    }
    Object array = Array.newInstance(elementType, length);
    Object[] constants = elementType.getEnumConstants();
    for (int i = 0; i < length; i++) {
      int offset = from + i * stride;
      if (elementType.isArray()) {
        Array.set(
            array, i, array(dimensions, dimension + 1, offset, elementType.getComponentType()));
      } else {
        Array.set(array, i, constants == null ? values[offset] != 0 : constants[values[offset]]);
      }
    }
    return array;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Values that
        && Arrays.equals(values, that.values)
        && declarations.equals(that.declarations);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return declarations.stream()
        .map(
            declaration ->
                declaration.name() + "=" + declaration.text(variable -> values[variable]))
        .collect(Collectors.joining(", ", "Solution[", "]"));
  }
}
