package dev.csp.internal.base;

/**
 * A mutable range of integers that may be unbounded at either end.
 *
 * <p>Invariant: {@code low < INFINITY} and {@code high > -INFINITY}. So an infinite end always
 * means "unknown", plain comparisons of ends are sound, and the sum of two ends fits a long.
 */
public final class Interval {
  /** Stands for every magnitude from here on. */
  public static final long INFINITY = Long.MAX_VALUE / 2;

  long low;
  long high;

  /** Set once a narrowing found no value left. The ends then keep their last, ordered values. */
  boolean empty;

  public long low() {
    return low;
  }

  public long high() {
    return high;
  }

  public boolean isFinite() {
    return low > -INFINITY && high < INFINITY;
  }

  public boolean fitsInt() {
    return low >= Integer.MIN_VALUE && high <= Integer.MAX_VALUE;
  }

  /** Replaces both ends, and widens those that are too large to keep. */
  public Interval set(long newLow, long newHigh) {
    low = Math.max(-INFINITY, Math.min(newLow, INFINITY - 1));
    high = Math.min(INFINITY, Math.max(newHigh, 1 - INFINITY));
    empty = false;
    return this;
  }

  boolean isPoint() {
    return low == high;
  }

  boolean contains(long value) {
    return low <= value && value <= high;
  }

  long largestMagnitude() {
    return Math.max(-low, high);
  }

  long smallestMagnitude() {
    return Math.max(0, Math.max(low, -high));
  }

  void meet(long otherLow, long otherHigh) {
    long newLow = Math.max(low, Math.min(otherLow, INFINITY - 1));
    long newHigh = Math.min(high, Math.max(otherHigh, 1 - INFINITY));
    if (newLow > newHigh) {
      empty = true;
    } else {
      low = newLow;
      high = newHigh;
    }
  }

  /** Cuts off an end that lies in {@code from..to}; an interval cannot hold a gap. */
  void avoid(long from, long to) {
    if (from <= low && low <= to) {
      meet(to + 1, INFINITY);
    }
    if (from <= high && high <= to) {
      meet(-INFINITY, from - 1);
    }
  }
}
