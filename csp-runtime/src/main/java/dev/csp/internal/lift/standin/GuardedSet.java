package dev.csp.internal.lift.standin;

import dev.csp.internal.lift.term.Distinctness;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the sets. It has both a flag for each key that an element might be, and a list of
 * what was added. The flags give small terms for many elements among few keys, and the list for few
 * elements: then "all were new" says that they differ in pairs.
 */
final class GuardedSet extends GuardedCollection implements Set<Object> {
  /** A number with more values than this is compared with the other elements, and gets no flags. */
  private static final int MAX_NUMBERS = 1 << 10;

  /** Each possible key becomes a term, so a set with more of them is kept as a list. */
  private static final int MAX_KEYS = 1 << 16;

  private final Order order;
  private final Keys keys = new Keys();
  private final boolean[] flags = Unknowns.growing(boolean[].class);
  private final GuardedList added = new GuardedList();

  /** What was added while it was not there yet. */
  private final GuardedList members = new GuardedList();

  /** Whether some element had too many values for flags, which then say nothing any more. */
  private boolean isUnlisted;

  GuardedSet() {
    order = new Order(getClass(), null);
  }

  /** Takes a collection to copy, a comparator or a capacity. */
  GuardedSet(Object source) {
    order = new Order(getClass(), source);
    isUnlisted = order.comparator != null;
    if (source instanceof Collection<?> elements) {
      addAll(elements);
    }
  }

  private int numberOf(Object key) {
    return isUnlisted ? -1 : keys.numberOf(key, key instanceof Number ? MAX_NUMBERS : MAX_KEYS);
  }

  private boolean hasFewElements() {
    return isUnlisted || added.slots.end() <= keys.count();
  }

  @Override
  public boolean contains(Object key) {
    return contains(key, numberOf(key));
  }

  private boolean contains(Object key, int number) {
    if (number >= 0) {
      if (Unknowns.isKnown(number)) {
        return flags[number];
      }
      if (members.slots.end() >= keys.count() && members.slots.certainCount() == keys.count()) {
        return true;
      }
      if (!(key instanceof Number)
          || !hasFewElements()
          || keys.count() >= Distinctness.MIN_VALUES) {
        return flags[number];
      }
    }
    boolean isFound = false;
    for (Object element : added) {
      isFound |= order.areSame(key, element);
    }
    return isFound;
  }

  @Override
  public boolean add(Object key) {
    int number = numberOf(key);
    boolean isNew = !contains(key, number);
    if (number >= 0) {
      flags[number] = true;
    } else if (!isUnlisted) {
      Unknowns.onEveryPath(() -> isUnlisted = true);
    }
    if (isNew) {
      members.add(key);
    }
    if (!Unknowns.isKnown(isNew) || isNew) {
      added.add(key);
    }
    return isNew;
  }

  @Override
  public boolean remove(Object key) {
    int number = numberOf(key);
    boolean wasThere = contains(key, number);
    if (number >= 0) {
      flags[number] = false;
    } else if (!isUnlisted) {
      Unknowns.onEveryPath(() -> isUnlisted = true);
    }
    added.removeIf(element -> order.areSame(key, element));
    members.removeIf(element -> order.areSame(key, element));
    return wasThere;
  }

  @Override
  public void clear() {
    for (int number = 0; number < keys.count(); number++) {
      flags[number] = false;
    }
    added.clear();
    members.clear();
  }

  @Override
  public int size() {
    if (hasFewElements() || Unknowns.isKnown(members.size())) {
      return members.size();
    }
    int size = 0;
    for (int number = 0; number < keys.count(); number++) {
      size += flags[number] ? 1 : 0;
    }
    return size;
  }

  @Override
  public boolean isEmpty() {
    return added.isEmpty();
  }

  private GuardedList inOrder() {
    GuardedList list = new GuardedList();
    if (isUnlisted || order.isByInsertion) {
      list.addAll(members);
    } else {
      for (int number : keys.inHashOrder()) {
        if (flags[number]) {
          list.add(keys.key(number));
        }
      }
    }
    if (order.isSorted) {
      list.sort(order.comparator);
    }
    return list;
  }

  @Override
  public Iterator<Object> iterator() {
    return new Cursor(inOrder().slots) {
      @Override
      void removeAt(int slot) {
        GuardedSet.this.remove(slots.get(slot));
      }
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return hasSameMembersAs(other);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (Object element : this) {
      hash += Objects.hashCode(element);
    }
    return hash;
  }

  @Nullable Object comparator() {
    return order.comparator;
  }

  Object first() {
    return inOrder().getFirst();
  }

  Object last() {
    return inOrder().getLast();
  }

  Object getFirst() {
    return first();
  }

  Object getLast() {
    return last();
  }

  @Nullable Object pollFirst() {
    return isEmpty() ? null : taken(first());
  }

  @Nullable Object pollLast() {
    return isEmpty() ? null : taken(last());
  }

  private Object taken(Object key) {
    remove(key);
    return key;
  }

  @Nullable Object ceiling(Object bound) {
    return order.nearest(this, bound, 1, true);
  }

  @Nullable Object higher(Object bound) {
    return order.nearest(this, bound, 1, false);
  }

  @Nullable Object floor(Object bound) {
    return order.nearest(this, bound, -1, true);
  }

  @Nullable Object lower(Object bound) {
    return order.nearest(this, bound, -1, false);
  }

  Iterator<Object> descendingIterator() {
    return inOrder().descendingIterator();
  }
}
