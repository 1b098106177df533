package dev.csp.internal.lcg;

/** A costly propagator with a view of the whole model, which a learner runs only at times. */
public interface Relaxation {
  /** Propagates from now on, or stops. */
  void setActive(boolean isActive);

  /**
   * At a fixpoint: the decision that it suggests, or {@link BoundLiteral#TRUE} if it has none.
   *
   * @param activities how much each variable has had to do with recent conflicts
   */
  long decision(double[] activities);

  /**
   * The part of the gap between the first bound and a cost that it has closed at the root, from 0
   * to 1.
   */
  double gapClosed(long cost);
}
