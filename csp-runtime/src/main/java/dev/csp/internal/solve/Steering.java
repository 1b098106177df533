package dev.csp.internal.solve;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a search for one solution or the best starts, and when a plan is good enough.
 *
 * @param start values by the names of variables, arrays or rows; none for no start
 * @param gap the distance from the bound, as a part of the objective, within which it stops;
 *     negative for none
 * @param patience how long it goes on without a better solution; null for ever
 */
public record Steering(Map<String, Object> start, double gap, @Nullable Duration patience) {
  public static final Steering NONE = new Steering(Map.of(), -1, null);

  /** Arrays and lists are copied, so the caller may go on changing them. */
  public Steering from(Map<String, ?> plan) {
    Map<String, Object> copy = new LinkedHashMap<>();
    plan.forEach((name, value) -> copy.put(name, NamedValues.copyOf(value)));
    return new Steering(copy, gap, patience);
  }

  public Steering withGap(double part) {
    return new Steering(start, part, patience);
  }

  public Steering withPatience(@Nullable Duration time) {
    return new Steering(start, gap, time);
  }

  /**
   * Whether a solution is good enough, given the bound if there is one, and the time since it was
   * found.
   */
  boolean isMetBy(long objective, @Nullable Long bound, long ageNanos) {
    return (gap >= 0
            && bound != null
            && Math.abs((double) (objective - bound)) <= gap * Math.abs((double) objective))
        || (patience != null && Duration.ofNanos(ageNanos).compareTo(patience) >= 0);
  }
}
