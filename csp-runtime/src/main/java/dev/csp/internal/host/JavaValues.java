package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Network;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.nio.LongBuffer;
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

  /** The Java value of a declaration. An array that has the right size is filled and kept. */
  static Object fill(
      @Nullable Object reused, Class<?> type, Declaration declaration, long[] values) {
    return fill(
        reused,
        type,
        declaration.dimensions(),
        0,
        LongBuffer.wrap(values).position(declaration.offset()));
  }

  private static Object fill(
      @Nullable Object reused,
      Class<?> type,
      Dimensions dimensions,
      int dimension,
      LongBuffer values) {
    if (!type.isArray()) {
      int value = (int) values.get();
      return type == int.class
          ? (Object) value
          : type == boolean.class ? (Object) (value != 0) : type.getEnumConstants()[value];
    }
    int length = dimensions.length(dimension);
    Object array =
        reused != null && Array.getLength(reused) == length
            ? reused
            : Array.newInstance(type.getComponentType(), length);
    for (int i = 0; i < length; i++) {
      if (array instanceof int[] numbers) {
        numbers[i] = (int) values.get();
      } else {
        Array.set(
            array,
            i,
            fill(Array.get(array, i), type.getComponentType(), dimensions, dimension + 1, values));
      }
    }
    return array;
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

  /**
   * The value that the run has for a parameter, as a fresh copy if it is an array; else the
   * default.
   */
  static Object parameter(Network network, String name, Class<?> type, @Nullable Object initial) {
    Object given = network.given(name);
    if (given == null && initial == null) {
      throw network.lacks(name);
    }
    return given == null ? requireNonNull(initial) : convert(given, type, name);
  }

  private static Object convert(Object value, Class<?> type, String path) {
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
