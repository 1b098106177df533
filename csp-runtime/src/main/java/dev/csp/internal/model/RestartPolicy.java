package dev.csp.internal.model;

/**
 * When a search starts again from the root, as FlatZinc's annotations ask for it.
 *
 * @param scale the failures of the first run
 * @param base the factor between two runs of the geometric kind
 */
public record RestartPolicy(Kind kind, long scale, double base) {
  /** How the runs grow. */
  public enum Kind {
    NONE,
    CONSTANT,
    LINEAR,
    GEOMETRIC,
    LUBY
  }

  /** No search reaches so many failures, and adding them to a count does not overflow. */
  private static final long ENDLESS = 1L << 60;

  /** The failures that a run may have. The first run is number 1. */
  public long lengthOf(long run) {
    double factor =
        switch (kind) {
          case NONE -> Double.POSITIVE_INFINITY;
          case CONSTANT -> 1;
          case LINEAR -> (double) run;
          case GEOMETRIC -> Math.pow(base, (double) (run - 1));
          case LUBY -> (double) luby(run);
        };
    return Math.max(1, Math.min((long) (factor * (double) Math.max(1, scale)), ENDLESS));
  }

  /** 1, 1, 2, 1, 1, 2, 4 and so on (Luby, Sinclair and Zuckerman, 1993). */
  private static long luby(long number) {
    long rest = number;
    while (Long.bitCount(rest + 1) != 1) {
      rest -= Long.highestOneBit(rest) - 1;
    }
    return (rest + 1) / 2;
  }
}
