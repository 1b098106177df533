package dev.csp.internal.lift;

/** The current path has thrown or has been cut off, so the interpreter goes on with another. */
final class PathEnded extends RuntimeException {
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace and no state.
  static final PathEnded SIGNAL = new PathEnded();

  private static final long serialVersionUID = 1;

  private PathEnded() {
    super(null, null, false, false);
  }
}
