package dev.csp.internal.base;

/** Unwinds a run that ends before its goal, mostly at its {@link Deadline}. */
public final class Stopped extends RuntimeException {
  public static final String TIMED_OUT = "the time limit was reached";
  public static final String INTERRUPTED = "the search was interrupted";

  private static final long serialVersionUID = 1;

  Stopped(boolean atTimeLimit) {
    this(atTimeLimit ? TIMED_OUT : INTERRUPTED);
  }

  public Stopped(String reason) {
    super(reason, null, false, false);
  }
}
