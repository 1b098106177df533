package dev.csp.internal.lift.standin;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** The order in which a set or a map has its keys. */
final class Order {
  final boolean isSorted;
  final boolean isByInsertion;

  /** Null for the natural order. With any other, it also says which keys are the same. */
  final @Nullable Comparator<? super Object> comparator;

  /** Takes the JDK's class, and the argument of its constructor. */
  @SuppressWarnings("unchecked") // The comparator is used on the keys that it was given for.
  Order(Class<?> type, @Nullable Object source) {
    boolean isTree =
        SortedSet.class.isAssignableFrom(type) || SortedMap.class.isAssignableFrom(type);
    isSorted = isTree || EnumSet.class.isAssignableFrom(type) || type == EnumMap.class;
    isByInsertion = type == LinkedHashSet.class || type == LinkedHashMap.class;
    Object given =
        source instanceof SortedSet<?> set
            ? set.comparator()
            : source instanceof SortedMap<?, ?> map ? map.comparator() : source;
    comparator = isTree && given instanceof Comparator ? (Comparator<Object>) given : null;
  }

  boolean areSame(Object a, Object b) {
    return comparator == null ? Objects.equals(a, b) : comparator.compare(a, b) == 0;
  }

  int compare(Object a, Object b) {
    return Sorting.compare(comparator, a, b);
  }

  /**
   * Of some keys in this order, the nearest to a bound on one side; null if there is none.
   *
   * @param side 1 for above the bound, and -1 for below it
   */
  @Nullable Object nearest(Iterable<Object> keys, Object bound, int side, boolean isInclusive) {
    Object found = null;
    for (Object key : side < 0 ? keys : GuardedList.copyOf(keys).reversed()) {
      found = isBeyond(key, bound, side, isInclusive) ? key : found;
    }
    return found;
  }

  boolean isBeyond(Object key, Object bound, int side, boolean isInclusive) {
    int sign = side < 0 ? compare(bound, key) : compare(key, bound);
    return isInclusive ? sign >= 0 : sign > 0;
  }
}
