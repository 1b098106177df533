package dev.csp.internal.flat.interval;

/** One alternative of a disjunction. */
public sealed interface Atom permits SimpleBound, IntervalConstraint {
  /** Its variables, each once. */
  int[] scope();

  /** Never inconclusive once its variables are fixed. */
  Truth truth(Intervals intervals);

  /**
   * Right after {@link #truth} was inconclusive: cuts off ends at which it cannot hold; false if
   * that is all.
   */
  boolean deduce(Intervals intervals);
}
