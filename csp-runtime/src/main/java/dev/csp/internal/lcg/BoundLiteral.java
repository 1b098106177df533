package dev.csp.internal.lcg;

import java.util.stream.IntStream;

/**
 * A bound as one {@code long}, so that a literal exists only where something mentions it.
 *
 * <p>Variable {@code v} has two <em>views</em>: {@code 2v} is itself and {@code 2v + 1} its
 * negative. A literal says {@code view >= bound}, with the view in its high bits. So of two
 * literals on a view the larger number is the stronger, and adding to a literal adds to its bound.
 */
public final class BoundLiteral {
  /**
   * No variable has a larger value, so a bound plus the distance between two still fits its bits.
   */
  public static final long MAX_MAGNITUDE = 1L << 35;

  static final int BOUND_BITS = 38;
  private static final long ZERO = 1L << (BOUND_BITS - 1);
  private static final long BOUND_MASK = (1L << BOUND_BITS) - 1;

  static final int MAX_VARIABLES = 1 << (Long.SIZE - 2 - BOUND_BITS);

  public static final long TRUE = of(0, -MAX_MAGNITUDE);
  public static final long FALSE = not(TRUE);

  private BoundLiteral() {}

  /** {@code view >= bound}, for any bound. */
  public static long of(int view, long bound) {
    return ((long) view << BOUND_BITS)
        + ZERO
        + Math.max(-MAX_MAGNITUDE, Math.min(bound, MAX_MAGNITUDE + 1));
  }

  public static long atLeast(int variable, long value) {
    return of(2 * variable, value);
  }

  public static long atMost(int variable, long value) {
    return of(2 * variable + 1, -value);
  }

  /** Takes the other view, and turns the bound b into 1 - b. */
  public static long not(long literal) {
    return (literal ^ (2 * BOUND_MASK + 1)) + 2;
  }

  /** The views of some variables: themselves for the sign 0, and their negatives for 1. */
  public static int[] viewsOf(int[] variables, int sign) {
    return IntStream.of(variables).map(variable -> 2 * variable + sign).toArray();
  }

  /** The view on which a term with a coefficient has a positive one. */
  public static int viewOf(int variable, long coefficient) {
    return 2 * variable + (coefficient < 0 ? 1 : 0);
  }

  public static int view(long literal) {
    return (int) (literal >>> BOUND_BITS);
  }

  public static int variable(long literal) {
    return view(literal) >> 1;
  }

  public static long bound(long literal) {
    return (literal & BOUND_MASK) - ZERO;
  }
}
