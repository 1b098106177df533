package dev.csp.internal.solve;

import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Values;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where a search for one solution or the best starts, and when a plan is good enough.
 *
 * @param start makes, for the model's declarations, values by the names of variables, arrays or
 *     rows; null for none
 * @param earlier a solution to start from in their place; null for none
 * @param gap the distance from the bound, as a part of the objective, within which it stops;
 *     negative for none
 * @param patience how long it goes on without a better solution; null for ever
 */
public record Steering(
    @Nullable Function<List<Declaration>, Map<String, Object>> start,
    @Nullable Values earlier,
    double gap,
    @Nullable Duration patience) {
  public static final Steering NONE = new Steering(null, null, -1, null);

  /** Arrays and lists are copied, so the caller may go on changing them. */
  public Steering from(Map<String, ?> plan) {
    Map<String, Object> copy = new LinkedHashMap<>();
    plan.forEach((name, value) -> copy.put(name, NamedValues.copyOf(value)));
    return new Steering(copy.isEmpty() ? null : declarations -> copy, null, gap, patience);
  }

  /** For a plan that can be read only once the variables are known. */
  public Steering reading(Function<List<Declaration>, Map<String, Object>> plan) {
    return new Steering(plan, null, gap, patience);
  }

  public Steering from(Values solution) {
    return new Steering(null, solution, gap, patience);
  }

  public Steering withGap(double part) {
    return new Steering(start, earlier, part, patience);
  }

  public Steering withPatience(@Nullable Duration time) {
    return new Steering(start, earlier, gap, time);
  }

  /**
   * Whether a solution is good enough, given the time since it was found. The gap is that of the
   * first level that is not at its bound.
   *
   * @param bounds a value for each level, or none if no bound is known
   */
  public boolean isMetBy(List<Long> objectives, List<Long> bounds, long ageNanos) {
    if (patience != null && Duration.ofNanos(ageNanos).compareTo(patience) >= 0) {
      return true;
    }
    return gap >= 0 && !bounds.isEmpty() && gapOf(objectives, bounds) <= gap;
  }

  /** The distance of the first level that is not at its bound, as a part of its value. */
  public static double gapOf(List<Long> objectives, List<Long> bounds) {
    for (int level = 0; level < objectives.size(); level++) {
      long distance = objectives.get(level) - bounds.get(level);
      if (distance != 0) {
        return Math.abs((double) distance / (double) objectives.get(level));
      }
    }
    return 0;
  }
}
