package dev.csp.internal.lift.standin;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stands in for the static methods of Collections, List, Set, Map, Optional and Comparator. */
final class OfCollections {
  private OfCollections() {}

  static List<Object> listOf(Object... elements) {
    GuardedList list = new GuardedList();
    for (Object element : elements) {
      list.add(requireNonNull(element));
    }
    return list;
  }

  static List<Object> listCopyOf(Collection<?> elements) {
    return GuardedList.copyOf(elements);
  }

  static Set<Object> setOf(Object... elements) {
    Set<Object> set = new HashSet<>();
    for (Object element : elements) {
      if (!set.add(requireNonNull(element))) {
        throw new IllegalArgumentException();
      }
    }
    return set;
  }

  static Set<Object> setCopyOf(Collection<?> elements) {
    return new HashSet<>(elements);
  }

  static Map<Object, Object> mapOf(Object... keysAndValues) {
    Map<Object, Object> map = new HashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      if (map.put(requireNonNull(keysAndValues[i]), requireNonNull(keysAndValues[i + 1])) != null) {
        throw new IllegalArgumentException();
      }
    }
    return map;
  }

  static Map<Object, Object> mapCopyOf(Map<?, ?> original) {
    return new HashMap<>(original);
  }

  static Optional<Object> optionalOfNullable(@Nullable Object value) {
    return value == null ? Optional.empty() : Optional.of(value);
  }

  static Comparator<Object> comparatorNaturalOrder() {
    return (a, b) -> Sorting.compare(null, a, b);
  }

  static Comparator<Object> comparatorReverseOrder() {
    return collectionsReverseOrder(null);
  }

  static Comparator<Object> collectionsReverseOrder() {
    return collectionsReverseOrder(null);
  }

  static Comparator<Object> collectionsReverseOrder(@Nullable Comparator<Object> comparator) {
    return (a, b) -> Sorting.compare(comparator, b, a);
  }

  static void collectionsSort(List<Object> list) {
    list.sort(null);
  }

  static void collectionsSort(List<Object> list, Comparator<Object> comparator) {
    list.sort(comparator);
  }

  static Object collectionsMax(Collection<?> elements) {
    return collectionsMax(elements, null);
  }

  static Object collectionsMin(Collection<?> elements) {
    return collectionsMin(elements, null);
  }

  static Object collectionsMax(Collection<?> elements, @Nullable Comparator<Object> comparator) {
    return ((Optional<?>)
            Reductions.extreme(GuardedList.copyOf(elements), comparator, 1, Optional.class))
        .orElseThrow();
  }

  static Object collectionsMin(Collection<?> elements, @Nullable Comparator<Object> comparator) {
    return ((Optional<?>)
            Reductions.extreme(GuardedList.copyOf(elements), comparator, -1, Optional.class))
        .orElseThrow();
  }

  static int collectionsFrequency(Collection<?> elements, Object wanted) {
    int count = 0;
    for (Object element : elements) {
      count += Objects.equals(wanted, element) ? 1 : 0;
    }
    return count;
  }

  static boolean collectionsDisjoint(Collection<?> first, Collection<?> second) {
    boolean isShared = false;
    for (Object element : first) {
      isShared |= second.contains(element);
    }
    return !isShared;
  }

  static Object collectionsUnmodifiableList(Object list) {
    return list;
  }

  static Object collectionsUnmodifiableSet(Object set) {
    return set;
  }

  static Object collectionsUnmodifiableMap(Object map) {
    return map;
  }

  static Object collectionsUnmodifiableCollection(Object collection) {
    return collection;
  }
}
