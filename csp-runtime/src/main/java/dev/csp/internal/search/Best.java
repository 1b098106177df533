package dev.csp.internal.search;

import dev.csp.internal.arithmetic.Interval;
import org.jspecify.annotations.Nullable;

/** The cheapest solution that any thread or engine has found, which all must beat. */
final class Best {
  /** A solution and its cost. Equal only to itself. */
  static final class Entry {
    final int[] values;
    final long cost;

    private Entry(int[] values, long cost) {
      this.values = values;
      this.cost = cost;
    }
  }

  private volatile @Nullable Entry entry;

  @Nullable Entry entry() {
    return entry;
  }

  long cost() {
    Entry current = entry;
    return current == null ? Interval.INFINITY : current.cost;
  }

  /** Takes a solution if it is better, and says whether it is. */
  synchronized boolean offer(int[] values, long cost) {
    boolean isBetter = cost < cost();
    entry = isBetter ? new Entry(values, cost) : entry;
    return isBetter;
  }
}
