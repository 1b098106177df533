package dev.csp.internal.base;

/** The sizes past which a model is refused. */
public final class Limits {
  /** An integer that a model leaves without bounds has at most this magnitude. */
  public static final int DEFAULT_BOUND = Integer.MAX_VALUE;

  // Each of these takes some gigabytes, so a model past them is far more likely a mistake.
  public static final int VARIABLES = 10_000_000;
  public static final int CONSTRAINTS = 50_000_000;
  public static final int LIST_LENGTH = 50_000_000;

  private Limits() {}

  public static ModelFault tooManyConstraints() {
    return new ModelFault(
        "the model has more than the limit of " + spelt(CONSTRAINTS) + " constraints");
  }

  /** Takes what would be declared next. */
  public static ModelFault tooManyVariables(Object declared) {
    return new ModelFault(
        declared + " takes the model past the limit of " + spelt(VARIABLES) + " variables");
  }

  public static ModelFault listTooLong() {
    return new ModelFault("a list has more than the limit of " + spelt(LIST_LENGTH) + " items");
  }

  private static String spelt(int limit) {
    return limit / 1_000_000 + " million";
  }
}
