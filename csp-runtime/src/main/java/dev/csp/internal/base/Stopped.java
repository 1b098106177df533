package dev.csp.internal.base;

/** Unwinds a run that its {@link Deadline} has ended. */
public final class Stopped extends RuntimeException {
  public static final String INTERRUPTED = "the search was interrupted";

  private static final long serialVersionUID = 1;

  Stopped(boolean atTimeLimit) {
    super(atTimeLimit ? "the time limit was reached" : INTERRUPTED, null, false, false);
  }
}
