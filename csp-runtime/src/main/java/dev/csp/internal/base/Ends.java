package dev.csp.internal.base;

import static dev.csp.internal.base.Interval.INFINITY;

/** Arithmetic on the ends of intervals, where an infinite end stays infinite. */
public final class Ends {
  private Ends() {}

  static long addLows(long a, long b) {
    return a == -INFINITY || b == -INFINITY ? -INFINITY : a + b;
  }

  static long addHighs(long a, long b) {
    return a == INFINITY || b == INFINITY ? INFINITY : a + b;
  }

  static long multiply(long a, long b) {
    long product = a * b;
    if (Math.multiplyHigh(a, b) != product >> 63) {
      return (a ^ b) < 0 ? -INFINITY : INFINITY;
    }
    return Math.max(-INFINITY, Math.min(product, INFINITY));
  }

  /** Rounds towards zero. The divisor is not 0. */
  static long divide(long a, long b) {
    return Math.abs(a) == INFINITY ? a * Long.signum(b) : a / b;
  }

  /** The exponent is not negative. */
  static long power(long base, long exponent) {
    // Past 64 only the exponent's parity can still change the result.
    long steps = Math.min(exponent, 64 + (exponent & 1));
    long result = 1;
    for (long step = 0; step < steps; step++) {
      result = multiply(result, base);
    }
    return result;
  }

  /** The largest number whose power is at most {@code value}. The degree is 2 or more. */
  public static long floorRoot(long value, long degree) {
    if (value == INFINITY) {
      return INFINITY;
    }
    double estimate =
        degree == 2 ? Math.sqrt((double) value) : Math.pow((double) value, 1.0 / (double) degree);
    long root = (long) estimate + 1;
    while (power(root, degree) > value) {
      root--;
    }
    return root;
  }

  /** The smallest number, not negative, whose power is at least the finite {@code value}. */
  static long ceilRoot(long value, long degree) {
    return value <= 0 ? 0 : floorRoot(value - 1, degree) + 1;
  }
}
