package dev.csp.internal.run;

import dev.csp.internal.base.Interval;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The cheapest solution that any thread or engine has found, which all must beat. */
public final class Incumbent {
  /** A solution and its cost. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Entry(int[] values, long cost) {}

  private final ToLongFunction<int[]> costs;
  private volatile @Nullable Entry entry;
  private volatile long lowerBound = -Interval.INFINITY;

  private int @Nullable [] nearMiss;
  private double missedBy = Double.POSITIVE_INFINITY;

  /** Takes what a solution costs. Without an objective, all cost the same. */
  public Incumbent(ToLongFunction<int[]> costs) {
    this.costs = costs;
  }

  public @Nullable Entry entry() {
    return entry;
  }

  public int @Nullable [] values() {
    Entry current = entry;
    return current == null ? null : current.values;
  }

  public long cost() {
    Entry current = entry;
    return current == null ? Interval.INFINITY : current.cost;
  }

  /** No solution costs less than this. It is {@code -Interval.INFINITY} while nothing is known. */
  public long bound() {
    return Math.min(lowerBound, cost());
  }

  /** Takes a bound on the solutions that are better than the best one so far. */
  public synchronized void raiseBound(long bound) {
    lowerBound = Math.max(lowerBound, Math.min(bound, cost()));
  }

  /** The assignment that is nearest to being a solution, of those that were offered; else null. */
  public synchronized int @Nullable [] nearMiss() {
    return nearMiss;
  }

  /**
   * Takes an assignment that is no solution, and about the number of constraints that it breaks.
   */
  public synchronized void offerNearMiss(int[] values, double distance) {
    if (distance < missedBy) {
      nearMiss = values;
      missedBy = distance;
    }
  }

  public long costOf(int[] values) {
    return costs.applyAsLong(values);
  }

  /** Takes a solution if it is better, and says whether it is. */
  public boolean offer(int[] values) {
    return offer(values, costOf(values));
  }

  /** The same for a solution whose cost is known. */
  public synchronized boolean offer(int[] values, long cost) {
    boolean isBetter = cost < cost();
    entry = isBetter ? new Entry(values, cost) : entry;
    return isBetter;
  }
}
