package dev.csp.internal.model;

import java.util.List;

/**
 * One phase of the search that a model asks for: some variables, which of them is next, and its
 * first branch.
 */
public record Labelling(List<Integer> variables, Pick pick, Split split) {
  /** The variable choices of FlatZinc. */
  public enum Pick {
    INPUT_ORDER,
    FIRST_FAIL,
    ANTI_FIRST_FAIL,
    SMALLEST,
    LARGEST,
    OCCURRENCE,
    MOST_CONSTRAINED,
    MAX_REGRET,
    DOM_W_DEG
  }

  /** The value choices of FlatZinc, without their prefix. */
  public enum Split {
    MIN,
    MAX,
    MIDDLE,
    MEDIAN,
    RANDOM,
    SPLIT,
    REVERSE_SPLIT,
    INTERVAL
  }
}
