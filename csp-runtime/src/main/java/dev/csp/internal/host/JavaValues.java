package dev.csp.internal.host;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Dimensions;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts between the fields of an annotated class and the solver's numbers. */
public final class JavaValues {
  private JavaValues() {}

  /** Unlike a cast, this is an operand wherever it stands, and is never redundant. */
  public static int toInt(long value) {
    return (int) value;
  }

  /** A type without its array dimensions. */
  static Class<?> elementOf(Class<?> type) {
    return type.isArray() ? elementOf(type.getComponentType()) : type;
  }

  /** Reads the Java values of a declaration, for one holder after another. */
  static final class Filling {
    private final Dimensions dimensions;
    private final int firstDimension;
    private final @Nullable List<@Nullable Object> options;
    private final long[] values;
    private int next;

    Filling(
        Declaration declaration,
        int firstDimension,
        @Nullable List<@Nullable Object> options,
        long[] values) {
      this.firstDimension = firstDimension;
      this.options = options;
      this.values = values;
      dimensions = declaration.dimensions();
      next = declaration.offset();
    }

    /**
     * An array that has the right size is filled and kept, unless it is an entity's, which its
     * original has too.
     */
    @Nullable Object next(@Nullable Object reused, Class<?> type) {
      return next(firstDimension == 0 ? reused : null, type, firstDimension);
    }

    private @Nullable Object next(@Nullable Object reused, Class<?> type, int dimension) {
      if (dimension == dimensions.rank()) {
        int value = (int) values[next++];
        return options != null
            ? options.get(value)
            : type == boolean.class ? (Object) (value != 0) : (Object) value;
      }
      int length = dimensions.length(dimension);
      Object array =
          reused != null && Array.getLength(reused) == length
              ? reused
              : Array.newInstance(type.getComponentType(), length);
      for (int i = 0; i < length; i++) {
        if (array instanceof int[] numbers) {
          numbers[i] = (int) values[next++];
        } else {
          Array.set(array, i, next(Array.get(array, i), type.getComponentType(), dimension + 1));
        }
      }
      return array;
    }
  }

  /** -1 stands for null. */
  @SuppressWarnings("EnumOrdinal") // The solver and the enum are compiled together.
  public static int ordinal(@Nullable Enum<?> constant) {
    return constant == null ? -1 : constant.ordinal();
  }

  /** The length of a dimension of an array, which must be the same in all its rows. */
  public static int length(@Nullable Object array, int dimension, String name) {
    if (array == null) {
      throw new ModelFault(name + " has no size, because it is null or has a row that is");
    }
    if (dimension == 0) {
      return Array.getLength(array);
    }
    int[] lengths =
        Stream.of((Object[]) array)
            .mapToInt(row -> length(row, dimension - 1, name))
            .distinct()
            .toArray();
    if (lengths.length > 1) {
      throw new ModelFault("the rows of " + name + " differ in length");
    }
    return lengths.length == 0 ? 0 : lengths[0];
  }

  /** A given value as a field takes it, with each array a fresh copy. */
  static Object convert(Object value, Class<?> type, String path) {
    if (type.isArray() && value instanceof List<?> list) {
      Object array = Array.newInstance(type.getComponentType(), list.size());
      for (int i = 0; i < list.size(); i++) {
        Array.set(array, i, convert(list.get(i), type.getComponentType(), path + "[" + i + "]"));
      }
      return array;
    }
    Class<?> boxed = MethodType.methodType(type).wrap().returnType();
    if (boxed.isInstance(value)) {
      return value;
    }
    if (boxed == Long.class && value instanceof Integer number) {
      return number.longValue();
    }
    for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
      if (((Enum<?>) constant).name().equals(value)) {
        return constant;
      }
    }
    throw new ModelFault(
        path + " must be of the type " + type.getSimpleName() + ", but is '" + value + "'");
  }
}
