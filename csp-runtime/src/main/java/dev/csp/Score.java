package dev.csp;

import dev.csp.internal.solve.Scoring;
import dev.csp.internal.solve.Standing;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * What a model says of one plan. Its text is a table for a person to read.
 *
 * <pre>{@code
 * PackingSolver.Solution plan = PackingSolver.solve().orElseThrow();
 * Score score = PackingSolver.builder().limit(500).build().score(plan);
 * List<String> broken = score.broken();
 * }</pre>
 */
public final class Score {
  private final Scoring scoring;

  Score(Scoring scoring) {
    this.scoring = scoring;
  }

  /** Whether the plan is a solution. */
  public boolean isValid() {
    return scoring.results().allPass() && scoring.broken().isEmpty();
  }

  /** The value of each level of the objective, as in {@link Result#objectives}. */
  public List<Long> objectives() {
    return scoring.results().levels();
  }

  /**
   * The value of each {@code @Minimize} and {@code @Maximize} method by its name, before its
   * weight. One that fails is left out.
   */
  public Map<String, Long> values() {
    return Collections.unmodifiableMap(scoring.results().values());
  }

  /**
   * The result of each {@code @Constraint} method by its name. After one that is false, those that
   * might not end are left out.
   */
  public Map<String, Boolean> constraints() {
    return Collections.unmodifiableMap(scoring.results().constraints());
  }

  /**
   * The place of each constraint that the plan breaks, with its loop values, as in {@code
   * "Roster.java:31, rested(), day = 5"}.
   */
  public List<String> broken() {
    return scoring.broken();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\n  ");
    text.add(
        (isValid() ? "valid" : "not valid")
            + (objectives().isEmpty() ? "" : ", objective " + Standing.textOf(objectives())));
    values().forEach((method, value) -> text.add(method + "() = " + value));
    broken().forEach(place -> text.add("breaks " + place));
    return text.toString();
  }
}
