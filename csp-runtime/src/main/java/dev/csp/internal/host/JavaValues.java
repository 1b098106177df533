package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.network.ModelFault;
import dev.csp.internal.network.Network;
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

  /** -1 stands for null. */
  @SuppressWarnings("EnumOrdinal") // The solver and the enum are compiled together.
  public static int ordinal(@Nullable Enum<?> constant) {
    return constant == null ? -1 : constant.ordinal();
  }

  public static <E extends Enum<E>> @Nullable E constant(Class<E> type, long ordinal) {
    return ordinal < 0 ? null : type.getEnumConstants()[(int) ordinal];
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
  @SuppressWarnings(
      "unchecked") // A primitive class is the Class of its wrapper; a generic one is raw.
  public static <V> V parameter(Network network, String name, Class<?> type, @Nullable V initial) {
    Object given = network.given(name);
    if (given == null && initial == null) {
      throw new ModelFault("the parameter " + name + " has no default and was given no value");
    }
    return given == null ? requireNonNull(initial) : (V) convert(given, type, name);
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
