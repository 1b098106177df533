package dev.csp.internal.model;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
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

  /** Null unless they are those of an annotated class, and after serialization. */
  private final transient @Nullable Function<int[], Object> modelMaker;

  public Values(
      List<Declaration> declarations, int[] values, @Nullable Function<int[], Object> modelMaker) {
    this.modelMaker = modelMaker;
    this.declarations =
        declarations instanceof ArrayList ? declarations : new ArrayList<>(declarations);
    this.values = values;
  }

  public int scalar(int number) {
    return values[declarations.get(number).offset()];
  }

  /**
   * One element of an array. An index is a label, a constant of an enum, or a place from 0.
   *
   * @param refusal makes the exception for an index that the array does not have
   */
  public int element(int number, Function<String, RuntimeException> refusal, Object... indices) {
    Declaration declaration = declarations.get(number);
    Dimensions dimensions = declaration.dimensions();
    int offset = 0;
    for (int i = 0; i < indices.length; i++) {
      int place =
          indices[i] instanceof Integer fromZero
              ? Objects.checkIndex(fromZero, dimensions.length(i))
              : dimensions.placeOf(i, indices[i]);
      if (place < 0) {
        throw refusal.apply(dimensions.lacks(i, indices[i]).getMessage());
      }
      offset = offset * dimensions.length(i) + place;
    }
    return values[declaration.offset() + offset];
  }

  /** The label of one of a declaration's values. */
  public String label(int number, int value) {
    return declarations.get(number).type().text(value);
  }

  public List<Declaration> declarations() {
    return Collections.unmodifiableList(declarations);
  }

  public int at(int variable) {
    return values[variable];
  }

  /** A new instance of the annotated class with these values. */
  public <T> T toModel(Class<T> type) {
    return type.cast(requireObjects().apply(values));
  }

  /** The object, the array or the lists of a declaration whose values are objects. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Generated code names the type.
  public <A> @Nullable A objects(int number, Class<?> type) {
    requireObjects();
    Declaration declaration = declarations.get(number);
    return (A)
        toArrays(
            declaration.nested(this::at, value -> declaration.type().given((int) value)),
            type,
            declaration.lists() == null ? declaration.dimensions().rank() : 0);
  }

  private static @Nullable Object toArrays(@Nullable Object nested, Class<?> type, int rank) {
    if (rank == 0) {
      return nested;
    }
    List<?> list = (List<?>) requireNonNull(nested);
    Object[] array = (Object[]) Array.newInstance(type.getComponentType(), list.size());
    Arrays.setAll(array, i -> toArrays(list.get(i), type.getComponentType(), rank - 1));
    return array;
  }

  private Function<int[], Object> requireObjects() {
    if (modelMaker == null) {
      throw new IllegalStateException(
          "a solution that was serialized has lost the objects of its data; take what you need from it before");
    }
    return modelMaker;
  }

  /**
   * A fresh array of ints, booleans, labels or enum constants, with as many dimensions as its type.
   */
  public <A> A array(int number, Class<A> type) {
    Declaration declaration = declarations.get(number);
    return type.cast(array(declaration, 0, declaration.offset(), type.getComponentType()));
  }

  private Object array(Declaration declaration, int dimension, int from, Class<?> elementType) {
    Dimensions dimensions = declaration.dimensions();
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
            array, i, array(declaration, dimension + 1, offset, elementType.getComponentType()));
      } else if (elementType == String.class) {
        Array.set(array, i, declaration.type().text(values[offset]));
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
