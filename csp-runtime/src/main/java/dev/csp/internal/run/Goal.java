package dev.csp.internal.run;

import dev.csp.internal.model.Definition;

/**
 * What a search is for.
 *
 * @param limit the most solutions to find
 * @param countsOnly whether solutions are counted and not reported
 */
public record Goal(long limit, boolean countsOnly) {
  public static final Goal COUNT = new Goal(Definition.ALL_SOLUTIONS, true);
  public static final Goal ALL = solutions(Definition.ALL_SOLUTIONS);

  /** Better and better solutions, up to the best. */
  public static final Goal BEST = solutions(Definition.BEST_SOLUTION);

  public boolean optimises() {
    return limit == Definition.BEST_SOLUTION;
  }

  public static Goal solutions(long limit) {
    return new Goal(limit, false);
  }

  public boolean isExhaustive() {
    return limit == Definition.ALL_SOLUTIONS;
  }

  /** Whether one solution is the answer: any, or the best. */
  public boolean wantsOne() {
    return limit == 1 || optimises();
  }
}
