package dev.csp.internal.base;

import static dev.csp.internal.base.Interval.INFINITY;

import java.util.Arrays;

/**
 * The workspace of a bounds rule, and its forward half: each operator gives an interval that holds
 * every result of its operands. The intervals are reused, so a rule allocates nothing.
 */
public final class Box {
  private Interval[] intervals = new Interval[0];
  private int used;
  private final Interval result = new Interval();

  /** Starts a rule whose result must lie in {@code low..high}. The arguments are added next. */
  public void start(long low, long high) {
    used = 0;
    result.set(low, high);
  }

  /** Takes a fresh interval. The first ones after {@link #start} are the arguments. */
  public Interval between(long low, long high) {
    if (used == intervals.length) {
      grow();
    }
    return intervals[used++].set(low, high);
  }

  private void grow() {
    intervals = Arrays.copyOf(intervals, 2 * used + 8);
    for (int i = used; i < intervals.length; i++) {
      intervals[i] = new Interval();
    }
  }

  public Interval argument(int index) {
    return intervals[index];
  }

  public Interval result() {
    return result;
  }

  /** Ends the forward half, and says whether the backward half has anything to do. */
  public boolean narrows(Interval value) {
    boolean cuts = result.low > value.low || result.high < value.high;
    result.meet(value.low, value.high);
    if (result.empty || !cuts) {
      return false;
    }
    value.meet(result.low, result.high);
    return true;
  }

  /** Whether the rule found that no arguments give an allowed result. */
  public boolean isEmpty() {
    boolean empty = result.empty;
    for (int i = 0; i < used; i++) {
      empty |= intervals[i].empty;
    }
    return empty;
  }

  /** Whether every intermediate value is bounded, so that long arithmetic is exact. */
  public boolean fitsLong() {
    for (int i = 0; i < used; i++) {
      if (!intervals[i].isFinite()) {
        return false;
      }
    }
    return true;
  }

  public boolean fitsInt() {
    for (int i = 0; i < used; i++) {
      if (!intervals[i].fitsInt()) {
        return false;
      }
    }
    return true;
  }

  public Interval constant(long value) {
    return between(value, value);
  }

  public Interval negate(Interval a) {
    return between(-a.high, -a.low);
  }

  public Interval abs(Interval a) {
    return between(a.smallestMagnitude(), a.largestMagnitude());
  }

  public Interval square(Interval a) {
    long smallest = a.smallestMagnitude();
    long largest = a.largestMagnitude();
    return between(Ends.multiply(smallest, smallest), Ends.multiply(largest, largest));
  }

  public Interval not(Interval a) {
    return between(1 - a.high, 1 - a.low);
  }

  public Interval add(Interval a, Interval b) {
    return between(Ends.addLows(a.low, b.low), Ends.addHighs(a.high, b.high));
  }

  public Interval subtract(Interval a, Interval b) {
    return between(Ends.addLows(a.low, -b.high), Ends.addHighs(a.high, -b.low));
  }

  public Interval multiply(Interval a, Interval b) {
    return hull(
        Ends.multiply(a.low, b.low),
        Ends.multiply(a.low, b.high),
        Ends.multiply(a.high, b.low),
        Ends.multiply(a.high, b.high));
  }

  public Interval divide(Interval a, Interval b) {
    Interval quotient = divideByNonZero(a, b);
    return b.contains(0)
        ? quotient.set(Math.min(quotient.low, 0), Math.max(quotient.high, 0))
        : quotient;
  }

  /** The quotients by every divisor but 0. */
  private Interval divideByNonZero(Interval a, Interval b) {
    if (b.low < 0 && b.high > 0) {
      return between(-a.largestMagnitude(), a.largestMagnitude());
    }
    if (b.low == 0 && b.high == 0) {
      return constant(0);
    }
    long low = b.low == 0 ? 1 : b.low;
    long high = b.high == 0 ? -1 : b.high;
    return hull(
        Ends.divide(a.low, low),
        Ends.divide(a.low, high),
        Ends.divide(a.high, low),
        Ends.divide(a.high, high));
  }

  public Interval modulo(Interval a, Interval b) {
    if (b.isPoint() && b.low != 0 && a.isFinite() && a.low / b.low == a.high / b.low) {
      return between(a.low % b.low, a.high % b.low);
    }
    long largest = b.isFinite() ? Math.max(0, b.largestMagnitude() - 1) : INFINITY;
    return between(Math.max(Math.min(a.low, 0), -largest), Math.min(Math.max(a.high, 0), largest));
  }

  public Interval power(Interval base, Interval exponent) {
    if (exponent.isPoint() && exponent.low >= 0) {
      long degree = exponent.low;
      Interval rising = degree % 2 == 0 ? abs(base) : base;
      return between(Ends.power(rising.low, degree), Ends.power(rising.high, degree));
    }
    long largest = Math.max(1, Ends.power(base.largestMagnitude(), Math.max(exponent.high, 0)));
    if (base.low < 0) {
      return between(-largest, largest);
    }
    return between(
        base.low > 0 && exponent.low >= 0 ? Ends.power(base.low, exponent.low) : 0, largest);
  }

  public Interval min(Interval a, Interval b) {
    return between(Math.min(a.low, b.low), Math.min(a.high, b.high));
  }

  public Interval max(Interval a, Interval b) {
    return between(Math.max(a.low, b.low), Math.max(a.high, b.high));
  }

  public Interval equal(Interval a, Interval b) {
    return truth(isSamePoint(a, b), areApart(a, b));
  }

  public Interval notEqual(Interval a, Interval b) {
    return truth(areApart(a, b), isSamePoint(a, b));
  }

  public Interval less(Interval a, Interval b) {
    return truth(a.high < b.low, a.low >= b.high);
  }

  public Interval atMost(Interval a, Interval b) {
    return truth(a.high <= b.low, a.low > b.high);
  }

  public Interval greater(Interval a, Interval b) {
    return less(b, a);
  }

  public Interval atLeast(Interval a, Interval b) {
    return atMost(b, a);
  }

  public Interval and(Interval a, Interval b) {
    return min(a, b);
  }

  public Interval or(Interval a, Interval b) {
    return max(a, b);
  }

  private static boolean isSamePoint(Interval a, Interval b) {
    return a.low == b.high && a.high == b.low;
  }

  private static boolean areApart(Interval a, Interval b) {
    return a.high < b.low || b.high < a.low;
  }

  private Interval truth(boolean always, boolean never) {
    return between(always ? 1 : 0, never ? 0 : 1);
  }

  private Interval hull(long a, long b, long c, long d) {
    return between(
        Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }
}
