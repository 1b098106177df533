package dev.csp.internal.base;

import static dev.csp.internal.base.Interval.INFINITY;

/**
 * The backward half of a bounds rule: each method takes an operator's result and cuts from its
 * operands values that cannot give it. With {@link Box} this is HC4-revise (Benhamou, Goualard,
 * Granvilliers and Puget, 1999) on integers.
 */
public final class Narrowing {
  private final Box box;

  private Narrowing(Box box) {
    this.box = box;
  }

  /** The rules that work in {@code box}. The object never escapes a rule, so it costs nothing. */
  public static Narrowing in(Box box) {
    return new Narrowing(box);
  }

  public void negate(Interval result, Interval a) {
    a.meet(-result.high, -result.low);
  }

  public void abs(Interval result, Interval a) {
    keepMagnitudes(a, result.low, result.high);
  }

  public void square(Interval result, Interval a) {
    keepMagnitudes(a, Ends.ceilRoot(result.low, 2), Ends.floorRoot(result.high, 2));
  }

  public void not(Interval result, Interval a) {
    a.meet(1 - result.high, 1 - result.low);
  }

  public void add(Interval result, Interval a, Interval b) {
    meet(a, box.subtract(result, b));
    meet(b, box.subtract(result, a));
  }

  public void subtract(Interval result, Interval a, Interval b) {
    meet(a, box.add(result, b));
    meet(b, box.subtract(a, result));
  }

  public void multiply(Interval result, Interval a, Interval b) {
    factor(result, a, b);
    factor(result, b, a);
  }

  private void factor(Interval product, Interval factor, Interval other) {
    if (!product.contains(0)) {
      factor.avoid(0, 0);
    } else if (other.contains(0)) {
      return;
    }
    if (other.low < 0 && other.high > 0) {
      factor.meet(-product.largestMagnitude(), product.largestMagnitude());
    } else if (other.low != 0 || other.high != 0) {
      long first = other.low == 0 ? 1 : other.low;
      long last = other.high == 0 ? -1 : other.high;
      factor.meet(
          -largestQuotient(-product.high, -product.low, first, last),
          largestQuotient(product.low, product.high, first, last));
    }
  }

  /** Rounded down. The divisors have one sign. */
  private static long largestQuotient(long low, long high, long firstDivisor, long lastDivisor) {
    long dividend = firstDivisor > 0 ? high : low;
    return Math.abs(dividend) == INFINITY
        ? INFINITY
        : Math.max(Math.floorDiv(dividend, firstDivisor), Math.floorDiv(dividend, lastDivisor));
  }

  public void divide(Interval result, Interval a, Interval b) {
    if (!result.contains(0)) {
      b.avoid(0, 0);
    } else if (b.contains(0)) {
      return;
    }
    long remainder = b.isFinite() ? Math.max(0, b.largestMagnitude() - 1) : INFINITY;
    meet(a, box.add(box.multiply(result, b), box.between(-remainder, remainder)));
  }

  public void modulo(Interval result, Interval a, Interval b) {
    if (!result.contains(0)) {
      a.meet(result.low > 0 ? result.low : -INFINITY, result.high < 0 ? result.high : INFINITY);
      b.avoid(-result.smallestMagnitude(), result.smallestMagnitude());
    }
  }

  public void power(Interval result, Interval base, Interval exponent) {
    long degree = exponent.low;
    if (!exponent.isPoint() || degree < 2) {
      return;
    }
    if (degree % 2 == 0) {
      keepMagnitudes(base, Ends.ceilRoot(result.low, degree), Ends.floorRoot(result.high, degree));
    } else {
      base.meet(-oddFloorRoot(-result.low, degree), oddFloorRoot(result.high, degree));
    }
  }

  private static long oddFloorRoot(long value, long degree) {
    return value >= 0 ? Ends.floorRoot(value, degree) : -Ends.ceilRoot(-value, degree);
  }

  public void min(Interval result, Interval a, Interval b) {
    a.meet(result.low, b.low > result.high ? result.high : INFINITY);
    b.meet(result.low, a.low > result.high ? result.high : INFINITY);
  }

  public void max(Interval result, Interval a, Interval b) {
    a.meet(b.high < result.low ? result.low : -INFINITY, result.high);
    b.meet(a.high < result.low ? result.low : -INFINITY, result.high);
  }

  public void equal(Interval result, Interval a, Interval b) {
    equality(result.low == 1, result.high == 0, a, b);
  }

  public void notEqual(Interval result, Interval a, Interval b) {
    equality(result.high == 0, result.low == 1, a, b);
  }

  private static void equality(boolean equal, boolean different, Interval a, Interval b) {
    if (equal) {
      meet(a, b);
      meet(b, a);
    } else if (different && b.isPoint()) {
      a.avoid(b.low, b.low);
    } else if (different && a.isPoint()) {
      b.avoid(a.low, a.low);
    }
  }

  public void less(Interval result, Interval a, Interval b) {
    order(result, a, b, 1);
  }

  public void atMost(Interval result, Interval a, Interval b) {
    order(result, a, b, 0);
  }

  public void greater(Interval result, Interval a, Interval b) {
    less(result, b, a);
  }

  public void atLeast(Interval result, Interval a, Interval b) {
    atMost(result, b, a);
  }

  public void and(Interval result, Interval a, Interval b) {
    min(result, a, b);
  }

  public void or(Interval result, Interval a, Interval b) {
    max(result, a, b);
  }

  /** The result says whether {@code a + gap <= b}. */
  private static void order(Interval result, Interval a, Interval b, long gap) {
    if (result.low == 1) {
      keepApart(a, b, gap);
    } else if (result.high == 0) {
      keepApart(b, a, 1 - gap);
    }
  }

  private static void keepApart(Interval smaller, Interval larger, long gap) {
    smaller.meet(-INFINITY, Ends.addHighs(larger.high, -gap));
    larger.meet(Ends.addLows(smaller.low, gap), INFINITY);
  }

  private static void keepMagnitudes(Interval a, long smallest, long largest) {
    a.meet(-largest, largest);
    a.avoid(1 - smallest, smallest - 1);
  }

  private static void meet(Interval target, Interval other) {
    target.meet(other.low, other.high);
  }
}
