package dev.csp.internal.lift.standin;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Sorts a list stably, in the way that leaves the smallest terms. */
@SuppressWarnings("ShortCircuitBoolean") // A jump on an unknown would split the path.
final class Sorting {
  private final GuardedList list;
  private final Slots slots;
  private final @Nullable Comparator<? super Object> comparator;

  Sorting(GuardedList list, @Nullable Comparator<? super Object> comparator) {
    this.list = list;
    this.comparator = comparator;
    slots = list.slots;
  }

  @SuppressWarnings("unchecked") // As in the JDK, what is not comparable throws.
  static int compare(@Nullable Comparator<? super Object> comparator, Object a, Object b) {
    return comparator == null ? ((Comparable<Object>) a).compareTo(b) : comparator.compare(a, b);
  }

  void run() {
    int[] possible = new int[slots.end() - slots.first()];
    int count = 0;
    for (int slot = slots.first(); slot < slots.end(); slot++) {
      if (!Unknowns.isKnown(slots.has(slot)) || slots.has(slot)) {
        possible[count++] = slot;
      }
    }
    int[] order = Arrays.copyOf(possible, count);
    if (sortsByData(order, order.clone(), 0, count)) {
      rearrange(order);
    } else if (list.isDense() && comparator == null && slots.get(possible[0]) instanceof Number) {
      sortByExchanges();
    } else {
      sortByRanks(Arrays.copyOf(possible, count));
    }
  }

  /** A merge sort of slots, which gives up at the first comparison that depends on an unknown. */
  private boolean sortsByData(int[] sorted, int[] spare, int from, int to) {
    int middle = (from + to) / 2;
    if (to - from < 2) {
      return true;
    }
    if (!sortsByData(spare, sorted, from, middle) || !sortsByData(spare, sorted, middle, to)) {
      return false;
    }
    for (int next = from, left = from, right = middle; next < to; next++) {
      int sign = left == middle ? 1 : right == to ? -1 : signIfBothThere(spare[left], spare[right]);
      if (!Unknowns.isKnown(sign)) {
        return false;
      }
      sorted[next] = sign <= 0 ? spare[left++] : spare[right++];
    }
    return true;
  }

  private int signIfBothThere(int first, int second) {
    return slots.has(first) & slots.has(second)
        ? compare(comparator, slots.get(first), slots.get(second))
        : Unknowns.unsetInt();
  }

  private void rearrange(int[] order) {
    if (!list.isDense()) {
      for (int slot : order) {
        if (slots.has(slot)) {
          list.moveToEnd(slot);
        }
      }
      return;
    }
    Object[] before = list.toArray();
    for (int i = 0; i < order.length; i++) {
      slots.set(slots.first() + i, before[order[i] - slots.first()]);
    }
  }

  /** An insertion sort with no early exit is a network of minima and maxima. */
  private void sortByExchanges() {
    for (int next = slots.first() + 1; next < slots.end(); next++) {
      for (int slot = next; slot > slots.first(); slot--) {
        Object left = slots.get(slot - 1);
        Object right = slots.get(slot);
        if (compare(null, left, right) > 0) {
          slots.set(slot - 1, right);
          slots.set(slot, left);
        }
      }
    }
  }

  /** An element's place is the number of those that come before it. */
  private void sortByRanks(int[] possible) {
    int[] ranks = new int[possible.length];
    for (int i = 0; i < possible.length; i++) {
      for (int j = 0; j < i; j++) {
        if (slots.has(possible[i]) & slots.has(possible[j])) {
          int isBefore =
              compare(comparator, slots.get(possible[j]), slots.get(possible[i])) <= 0 ? 1 : 0;
          ranks[i] += isBefore;
          ranks[j] += 1 - isBefore;
        }
      }
    }
    Object[] sorted = new Object[possible.length];
    for (int place = 0; place < sorted.length; place++) {
      sorted[place] = Unknowns.unset();
      for (int i = 0; i < possible.length; i++) {
        sorted[place] =
            slots.has(possible[i]) & ranks[i] == place ? slots.get(possible[i]) : sorted[place];
      }
    }
    int size = list.size();
    boolean isDense = list.isDense();
    for (int place = 0; place < sorted.length; place++) {
      if (isDense) {
        slots.set(possible[place], sorted[place]);
      } else {
        slots.drop(possible[place]);
        if (place < size) {
          slots.append(sorted[place]);
        }
      }
    }
  }
}
