package dev.csp.internal.lift.heap;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import java.lang.invoke.MethodType;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An Integer or another box with an unknown number in it.
 *
 * @param type the primitive type
 * @param number 0 wherever the box is not present, which keeps the counts in a map linear
 * @param present whether the reference is not null
 */
public record Boxed(Class<?> type, Value number, Node present) implements Value {
  private static final Map<Class<?>, Class<?>> PRIMITIVES =
      Map.of(
          Integer.class, int.class,
          Long.class, long.class,
          Boolean.class, boolean.class,
          Character.class, char.class,
          Short.class, short.class,
          Byte.class, byte.class,
          Double.class, double.class,
          Float.class, float.class);

  /** The primitive type of a box's class; null for any other class. */
  public static @Nullable Class<?> primitiveOf(Class<?> box) {
    return PRIMITIVES.get(box);
  }

  public Class<?> boxClass() {
    return MethodType.methodType(type).wrap().returnType();
  }

  /** The value that stands for the content of a real box. */
  public static Value contentOf(Object box) {
    if (box instanceof Double || box instanceof Float) {
      return new Floating((Number) box);
    }
    if (box instanceof Number number) {
      return Node.of(number.longValue());
    }
    return box instanceof Boolean truth ? Node.of(truth) : Node.of((Character) box);
  }

  /** The value that stands for what reflection gives for a type. */
  public static Value valueOf(@Nullable Object object, Class<?> type) {
    if (type == void.class) {
      return Unset.VALUE;
    }
    return type.isPrimitive() ? contentOf(requireNonNull(object)) : Known.of(object);
  }

  /** A real box of a whole number, a character or a truth value. */
  public static Object box(long value, Class<?> type) {
    if (type == int.class) {
      return (int) value;
    }
    if (type == long.class) {
      return value;
    }
    if (type == boolean.class) {
      return value != 0;
    }
    if (type == char.class) {
      return (char) value;
    }
    return type == short.class ? (Object) (short) value : (Object) (byte) value;
  }

  /** What a field or an element of a type holds at first. */
  public static Value zeroOf(Class<?> type) {
    if (type == double.class || type == float.class) {
      return new Floating(type == double.class ? (Number) 0.0 : (Number) 0.0f);
    }
    return type.isPrimitive() ? Node.FALSE : Known.NULL;
  }
}
