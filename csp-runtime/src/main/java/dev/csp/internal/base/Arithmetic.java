package dev.csp.internal.base;

/** The operators that Java lacks, for values whose results are known to fit a long. */
public final class Arithmetic {
  private Arithmetic() {}

  /** Rounds towards zero; 0 for a zero divisor. */
  public static long divide(long dividend, long divisor) {
    return divisor == 0 ? 0 : dividend / divisor;
  }

  /** Has the sign of the dividend; 0 for a zero divisor. */
  public static long modulo(long dividend, long divisor) {
    return divisor == 0 ? 0 : dividend % divisor;
  }

  public static long square(long value) {
    return value * value;
  }

  /** A negative exponent gives {@code 1 div base ^ -exponent}. */
  public static long power(long base, long exponent) {
    if (exponent < 0 && base != 1 && base != -1) {
      return 0;
    }
    long result = 1;
    long factor = base;
    for (long rest = Math.abs(exponent); rest != 0; rest >>>= 1) {
      if ((rest & 1) != 0) {
        result *= factor;
      }
      factor *= factor;
    }
    return result;
  }

  /** The root of a perfect square. Any other value gives a number whose square differs from it. */
  public static long squareRoot(long square) {
    return (long) (Math.sqrt((double) square) + 0.5);
  }

  /**
   * The root of a perfect power, with its sign. Any other value gives a number whose power differs
   * from it.
   */
  public static long root(long power, int degree) {
    double magnitude = Math.abs((double) power);
    return Long.signum(power) * Math.round(Math.exp(Math.log(magnitude) / degree));
  }

  public static long truth(boolean holds) {
    return holds ? 1 : 0;
  }

  public static long greatestCommonDivisor(long first, long second) {
    long a = Math.abs(first);
    long b = Math.abs(second);
    while (b != 0) {
      long remainder = a % b;
      a = b;
      b = remainder;
    }
    return a;
  }
}
