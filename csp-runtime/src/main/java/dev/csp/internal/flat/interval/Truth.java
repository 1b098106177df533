package dev.csp.internal.flat.interval;

/** What a constraint is on intervals. */
public enum Truth {
  /** It holds at every point. */
  TRUE,
  /** It holds at none. */
  FALSE,
  INCONCLUSIVE;

  static Truth of(boolean always, boolean never) {
    return always ? TRUE : never ? FALSE : INCONCLUSIVE;
  }
}
