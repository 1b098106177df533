package dev.csp.internal.run;

import dev.csp.internal.base.Interval;
import org.jspecify.annotations.Nullable;

/** The cheapest solution that any thread or engine has found, which all must beat. */
public final class Incumbent {
  /** A solution and its cost. Equal only to itself. */
  public static final class Entry {
    public final int[] values;
    public final long cost;

    private Entry(int[] values, long cost) {
      this.values = values;
      this.cost = cost;
    }
  }

  private volatile @Nullable Entry entry;

  public @Nullable Entry entry() {
    return entry;
  }

  public long cost() {
    Entry current = entry;
    return current == null ? Interval.INFINITY : current.cost;
  }

  /** Takes a solution if it is better, and says whether it is. */
  public synchronized boolean offer(int[] values, long cost) {
    boolean isBetter = cost < cost();
    entry = isBetter ? new Entry(values, cost) : entry;
    return isBetter;
  }
}
