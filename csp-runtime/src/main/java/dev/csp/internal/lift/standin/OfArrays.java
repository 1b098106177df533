package dev.csp.internal.lift.standin;

import java.lang.reflect.Array;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stands in for the methods of Arrays and System that take an array of any type. */
@SuppressWarnings("ShortCircuitBoolean") // A jump on an unknown would split the path.
final class OfArrays {
  private OfArrays() {}

  static Pipeline arraysStream(Object array) {
    return arraysStream(array, 0, Array.getLength(array));
  }

  static Pipeline arraysStream(Object array, int from, int to) {
    if (from < 0 || from > to || to > Array.getLength(array)) {
      throw new ArrayIndexOutOfBoundsException();
    }
    return new Pipeline(sink -> Streams.feed(array, from, to, sink));
  }

  static List<Object> arraysAsList(Object array) {
    return new Window(array, 0, Array.getLength(array));
  }

  static void arraysFill(Object array, Object value) {
    arraysFill(array, 0, Array.getLength(array), value);
  }

  static void arraysFill(Object array, int from, int to, Object value) {
    requireRange(array, from, to);
    for (int i = (int) Math.max(0, Unknowns.lowest(from)); i < Unknowns.highest(to); i++) {
      if (from <= i & i < to) {
        Array.set(array, i, value);
      }
    }
  }

  static void arraysSetAll(Object array, Object generator) {
    for (int i = 0; i < Array.getLength(array); i++) {
      Array.set(array, i, Unknowns.apply(generator, i));
    }
  }

  static void arraysSort(Object array) {
    arraysAsList(array).sort(null);
  }

  static void arraysSort(Object array, Comparator<Object> comparator) {
    arraysAsList(array).sort(comparator);
  }

  static void arraysSort(Object array, int from, int to) {
    requireRange(array, from, to);
    new Window(array, from, to).sort(null);
  }

  static Object arraysCopyOf(Object array, int length) {
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    copy(array, 0, copy, 0, Math.min(length, Array.getLength(array)));
    return copy;
  }

  static Object arraysCopyOf(Object array, int length, Class<?> type) {
    Object copy = Array.newInstance(type.getComponentType(), length);
    copy(array, 0, copy, 0, Math.min(length, Array.getLength(array)));
    return copy;
  }

  static Object arraysCopyOfRange(Object array, int from, int to) {
    if (from > to) {
      throw new IllegalArgumentException();
    }
    requireRange(array, from, from);
    Object copy = Array.newInstance(array.getClass().getComponentType(), to - from);
    copy(array, from, copy, 0, Math.min(to, Array.getLength(array)) - from);
    return copy;
  }

  static boolean arraysEquals(@Nullable Object first, @Nullable Object second) {
    if (first == null || second == null) {
      return first == null && second == null;
    }
    boolean areEqual = Array.getLength(first) == Array.getLength(second);
    for (int i = 0; i < Array.getLength(first) && i < Array.getLength(second); i++) {
      areEqual &= Objects.equals(Array.get(first, i), Array.get(second, i));
    }
    return areEqual;
  }

  static int arraysCompare(int[] first, int[] second) {
    for (int i = 0; i < first.length && i < second.length; i++) {
      if (first[i] != second[i]) {
        return first[i] < second[i] ? -1 : 1;
      }
    }
    return first.length - second.length;
  }

  static void systemArraycopy(Object source, int from, Object target, int to, int length) {
    if ((from < 0 | to < 0 | length < 0)
        || (long) from + length > Array.getLength(source)
        || (long) to + length > Array.getLength(target)) {
      throw new ArrayIndexOutOfBoundsException();
    }
    copy(
        source == target ? arraysCopyOf(source, Array.getLength(source)) : source,
        from,
        target,
        to,
        length);
  }

  private static void copy(Object source, int from, Object target, int to, int length) {
    for (int i = 0; i < Unknowns.highest(length); i++) {
      if (i < length) {
        Array.set(target, to + i, Array.get(source, from + i));
      }
    }
  }

  private static void requireRange(Object array, int from, int to) {
    if (from > to) {
      throw new IllegalArgumentException();
    }
    if (from < 0 || to > Array.getLength(array)) {
      throw new ArrayIndexOutOfBoundsException();
    }
  }
}
