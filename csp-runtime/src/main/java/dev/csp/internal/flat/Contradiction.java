package dev.csp.internal.flat;

/** Ends planning early: the model has no solution. */
public final class Contradiction extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Contradiction() {
    super(null, null, false, false);
  }
}
