package dev.csp.options;

/**
 * How much reasoning follows each decision.
 *
 * <pre>{@code
 * BigInteger count = QueensSolver.builder().propagation(Propagation.FORWARD).build().count();
 * }</pre>
 */
public enum Propagation {
  /** The solver picks, from short probes of the search tree. */
  AUTO,
  /** Plain backtracking: a constraint is tested once all its variables are fixed. */
  NONE,
  /** Forward checking: a binary constraint acts once one of its variables is fixed. */
  FORWARD,
  /** Maintained arc consistency: a binary constraint acts on every removal. */
  ARC
}
