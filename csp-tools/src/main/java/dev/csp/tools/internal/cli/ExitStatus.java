package dev.csp.tools.internal.cli;

/** The exit statuses. */
final class ExitStatus {
  /** Also for "unsatisfiable". */
  static final int ANSWER = 0;

  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int LIMIT = 3;

  private ExitStatus() {}
}
