package dev.csp.internal.base;

import java.math.BigInteger;

/** The operators on numbers of any size. A truth value is 0 or 1. */
public final class Exact {
  /** A larger power takes seconds to compute, and cannot be interrupted. */
  private static final long MAX_POWER_BITS = 1 << 20;

  private Exact() {}

  public static BigInteger of(long value) {
    return BigInteger.valueOf(value);
  }

  public static BigInteger truth(boolean holds) {
    return holds ? BigInteger.ONE : BigInteger.ZERO;
  }

  public static BigInteger negate(BigInteger a) {
    return a.negate();
  }

  public static BigInteger abs(BigInteger a) {
    return a.abs();
  }

  public static BigInteger square(BigInteger a) {
    return a.multiply(a);
  }

  public static BigInteger not(BigInteger a) {
    return truth(a.signum() == 0);
  }

  public static BigInteger add(BigInteger a, BigInteger b) {
    return a.add(b);
  }

  public static BigInteger subtract(BigInteger a, BigInteger b) {
    return a.subtract(b);
  }

  public static BigInteger multiply(BigInteger a, BigInteger b) {
    return a.multiply(b);
  }

  public static BigInteger divide(BigInteger a, BigInteger b) {
    return b.signum() == 0 ? b : a.divide(b);
  }

  public static BigInteger modulo(BigInteger a, BigInteger b) {
    return b.signum() == 0 ? b : a.remainder(b);
  }

  /**
   * Raises to any power.
   *
   * @throws PowerTooLarge if the result would have more than about a million bits
   */
  public static BigInteger power(BigInteger base, BigInteger exponent) {
    if (exponent.signum() == 0) {
      return BigInteger.ONE;
    }
    int bits = base.abs().bitLength();
    if (bits <= 1) {
      return exponent.testBit(0) ? base : base.abs();
    }
    if (exponent.signum() < 0) {
      return BigInteger.ZERO;
    }
    if (exponent.compareTo(of(MAX_POWER_BITS / (bits - 1))) > 0) {
      throw new PowerTooLarge();
    }
    return base.pow(exponent.intValueExact());
  }

  public static BigInteger min(BigInteger a, BigInteger b) {
    return a.min(b);
  }

  public static BigInteger max(BigInteger a, BigInteger b) {
    return a.max(b);
  }

  public static BigInteger equal(BigInteger a, BigInteger b) {
    return truth(a.equals(b));
  }

  public static BigInteger notEqual(BigInteger a, BigInteger b) {
    return truth(!a.equals(b));
  }

  public static BigInteger less(BigInteger a, BigInteger b) {
    return truth(a.compareTo(b) < 0);
  }

  public static BigInteger atMost(BigInteger a, BigInteger b) {
    return truth(a.compareTo(b) <= 0);
  }

  public static BigInteger greater(BigInteger a, BigInteger b) {
    return less(b, a);
  }

  public static BigInteger atLeast(BigInteger a, BigInteger b) {
    return atMost(b, a);
  }

  public static BigInteger and(BigInteger a, BigInteger b) {
    return a.min(b);
  }

  public static BigInteger or(BigInteger a, BigInteger b) {
    return a.max(b);
  }
}
