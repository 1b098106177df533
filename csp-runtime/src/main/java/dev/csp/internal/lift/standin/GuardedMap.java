package dev.csp.internal.lift.standin;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the maps. It has an entry for each value that a key might have, so a map of counts
 * or loads is a linear sum for each. A key with too many values gets an entry of its own, unless it
 * equals an earlier one.
 */
final class GuardedMap extends AbstractMap<Object, @Nullable Object> {
  /** Each use of an unknown key costs a term for each of its values. */
  private static final int MAX_KEYS = 1 << 12;

  private final Order order;
  private final Keys keys = new Keys();
  private final GuardedEntry[] listed = Unknowns.growing(GuardedEntry[].class);
  private final GuardedList unlisted = new GuardedList();

  /** The entries in the order in which they came, if the map keeps that. */
  private final GuardedList arrivals = new GuardedList();

  private int listedCount;
  private boolean hasUnlisted;

  GuardedMap() {
    order = new Order(getClass(), null);
  }

  /** Takes a map to copy, a comparator, a capacity or an enum's class. */
  GuardedMap(Object source) {
    order = new Order(getClass(), source);
    hasUnlisted = order.comparator != null;
    if (source instanceof Map<?, ?> map) {
      putAll(map);
    }
  }

  private GuardedEntry entry(Object key, boolean isKept) {
    int number = hasUnlisted ? -1 : keys.numberOf(key, MAX_KEYS);
    if (number >= 0) {
      if (listedCount < keys.count()) {
        Unknowns.onEveryPath(this::listNewKeys);
      }
      return listed[number];
    }
    GuardedEntry fresh = new GuardedEntry(key);
    GuardedEntry found = fresh;
    boolean isNew = true;
    for (Object other : allEntries()) {
      if (order.areSame(key, ((GuardedEntry) other).key)) {
        found = (GuardedEntry) other;
        isNew = false;
      }
    }
    if (isKept) {
      Unknowns.onEveryPath(() -> hasUnlisted = true);
      if (isNew) {
        unlisted.add(fresh);
      }
    }
    return found;
  }

  private void listNewKeys() {
    for (; listedCount < keys.count(); listedCount++) {
      listed[listedCount] = new GuardedEntry(keys.key(listedCount));
    }
  }

  private GuardedList allEntries() {
    GuardedList all = new GuardedList();
    for (int number : keys.inHashOrder()) {
      all.add(listed[number]);
    }
    all.addAll(unlisted);
    return all;
  }

  private GuardedList inOrder() {
    GuardedList present = new GuardedList();
    for (Object entry : order.isByInsertion ? arrivals : allEntries()) {
      if (order.isByInsertion || ((GuardedEntry) entry).isPresent) {
        present.add(entry);
      }
    }
    if (order.isSorted) {
      present.sort((a, b) -> order.compare(((GuardedEntry) a).key, ((GuardedEntry) b).key));
    }
    return present;
  }

  /** Changes the entry of a key, and keeps the order of arrival. */
  private @Nullable Object change(Object key, Function<GuardedEntry, @Nullable Object> change) {
    GuardedEntry entry = entry(key, true);
    if (!order.isByInsertion) {
      return change.apply(entry);
    }
    boolean wasPresent = entry.isPresent;
    Object result = change.apply(entry);
    if (!wasPresent) {
      if (entry.isPresent) {
        arrivals.add(entry);
      }
    } else if (!entry.isPresent) {
      arrivals.removeIf(other -> other == entry);
    }
    return result;
  }

  @Override
  public @Nullable Object get(Object key) {
    return entry(key, false).value;
  }

  @Override
  public boolean containsKey(Object key) {
    return entry(key, false).isPresent;
  }

  @Override
  public @Nullable Object getOrDefault(Object key, @Nullable Object fallback) {
    GuardedEntry entry = entry(key, false);
    return entry.isPresent ? entry.value : fallback;
  }

  @Override
  public @Nullable Object put(Object key, @Nullable Object value) {
    return change(
        key,
        entry -> {
          Object before = entry.value;
          entry.value = value;
          entry.isPresent = true;
          return before;
        });
  }

  @Override
  public @Nullable Object remove(Object key) {
    return change(
        key,
        entry -> {
          Object before = entry.value;
          entry.update(null);
          return before;
        });
  }

  @Override
  public @Nullable Object merge(
      Object key,
      Object value,
      BiFunction<? super @Nullable Object, ? super @Nullable Object, ?> function) {
    return change(key, entry -> entry.merge(value, function));
  }

  @Override
  public @Nullable Object compute(
      Object key, BiFunction<? super Object, ? super @Nullable Object, ?> function) {
    return change(key, entry -> entry.compute(function));
  }

  @Override
  public @Nullable Object computeIfPresent(
      Object key, BiFunction<? super Object, ? super @Nullable Object, ?> function) {
    return change(key, entry -> entry.computeIfPresent(function));
  }

  @Override
  public @Nullable Object computeIfAbsent(Object key, Function<? super Object, ?> function) {
    return change(key, entry -> entry.computeIfAbsent(function));
  }

  @Override
  public int size() {
    int size = 0;
    for (Object entry : allEntries()) {
      size += ((GuardedEntry) entry).isPresent ? 1 : 0;
    }
    return size;
  }

  @Override
  @SuppressWarnings("unchecked") // Its elements are the entries.
  public Set<Map.Entry<Object, @Nullable Object>> entrySet() {
    return (Set<Map.Entry<Object, @Nullable Object>>) (Set<?>) new View(entry -> entry);
  }

  @Override
  public Set<Object> keySet() {
    return new View(entry -> entry.key) {
      @Override
      public boolean contains(Object key) {
        return containsKey(key);
      }
    };
  }

  @Override
  @SuppressWarnings("NullAway") // A value may be null, as in a HashMap.
  public Collection<@Nullable Object> values() {
    return new View(entry -> entry.value);
  }

  @Nullable Object comparator() {
    return order.comparator;
  }

  Object firstKey() {
    return ((GuardedEntry) inOrder().getFirst()).key;
  }

  Object lastKey() {
    return ((GuardedEntry) inOrder().getLast()).key;
  }

  @Nullable Object firstEntry() {
    return isEmpty() ? null : copyOfEntry(firstKey());
  }

  @Nullable Object lastEntry() {
    return isEmpty() ? null : copyOfEntry(lastKey());
  }

  @Nullable Object ceilingKey(Object bound) {
    return order.nearest(keySet(), bound, 1, true);
  }

  @Nullable Object higherKey(Object bound) {
    return order.nearest(keySet(), bound, 1, false);
  }

  @Nullable Object floorKey(Object bound) {
    return order.nearest(keySet(), bound, -1, true);
  }

  @Nullable Object lowerKey(Object bound) {
    return order.nearest(keySet(), bound, -1, false);
  }

  @Nullable Object ceilingEntry(Object bound) {
    return copyOfEntry(ceilingKey(bound));
  }

  @Nullable Object higherEntry(Object bound) {
    return copyOfEntry(higherKey(bound));
  }

  @Nullable Object floorEntry(Object bound) {
    return copyOfEntry(floorKey(bound));
  }

  @Nullable Object lowerEntry(Object bound) {
    return copyOfEntry(lowerKey(bound));
  }

  private @Nullable Object copyOfEntry(@Nullable Object key) {
    return key == null ? null : new AbstractMap.SimpleImmutableEntry<>(key, get(key));
  }

  /** The entries, the keys or the values. */
  private class View extends GuardedCollection implements Set<Object> {
    private final Function<GuardedEntry, Object> part;

    View(Function<GuardedEntry, Object> part) {
      this.part = part;
    }

    @Override
    public int size() {
      return GuardedMap.this.size();
    }

    @Override
    public Iterator<Object> iterator() {
      return new Cursor(inOrder().slots) {
        @Override
        Object elementAt(int slot) {
          return part.apply((GuardedEntry) slots.get(slot));
        }

        @Override
        void removeAt(int slot) {
          GuardedMap.this.remove(((GuardedEntry) slots.get(slot)).key);
        }
      };
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return hasSameMembersAs(other);
    }

    @Override
    public int hashCode() {
      throw Unknowns.unsupported("it takes the hash code of a part of a map");
    }
  }
}
