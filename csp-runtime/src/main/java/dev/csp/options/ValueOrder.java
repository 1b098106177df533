package dev.csp.options;

/**
 * Which value of a variable is tried first. A domain kept as bounds alone is halved instead.
 *
 * <pre>{@code
 * BigInteger count = QueensSolver.builder().valueOrder(ValueOrder.MAX).build().count();
 * }</pre>
 */
public enum ValueOrder {
  /** The smallest, but a very large domain is halved when all of it must be searched. */
  AUTO,
  /** The smallest. */
  MIN,
  /** The largest. */
  MAX,
  /** The one after which propagation leaves the most values. */
  LEAST_CONSTRAINING,
  /** The lower half of the domain. */
  SPLIT,
  /** Any, by the seed. */
  RANDOM
}
