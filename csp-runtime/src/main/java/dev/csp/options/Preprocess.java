package dev.csp.options;

/**
 * What is removed from the domains before the search.
 *
 * <pre>{@code
 * BigInteger count = QueensSolver.builder().preprocess(Preprocess.ARC).build().count();
 * }</pre>
 */
public enum Preprocess {
  /** Node consistency, and as much more as the propagation does at each node. */
  AUTO,
  /** Nothing but what the propagation does at each node. */
  NONE,
  /** Node consistency: the values that break a constraint on one variable. */
  NODE,
  /** Node and arc consistency. */
  ARC
}
