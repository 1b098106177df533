package dev.csp.internal.solve;

import dev.csp.internal.run.SearchCounts;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * How a search stands, or how it has ended.
 *
 * @param objectives the value of each level in the best solution; none without one, or without an
 *     objective
 * @param bounds no solution is better than these values of the levels; none if that is not known
 * @param stopReason why the search ended before its goal; null if it has not
 */
public record Standing(
    BigInteger count,
    List<Long> objectives,
    List<Long> bounds,
    boolean isOptimal,
    @Nullable String stopReason,
    SearchCounts counts,
    Duration elapsed) {
  /** The objective, who has found it if that is known, the bound and the gap. */
  public String progress(String finder) {
    String text =
        objectives.isEmpty()
            ? "no solution yet"
            : "objective " + textOf(objectives) + (finder.isEmpty() ? "" : " by " + finder);
    if (bounds.isEmpty()) {
      return text;
    }
    return text
        + ", bound "
        + textOf(bounds)
        + (Double.isFinite(gap()) ? String.format(Locale.ROOT, ", gap %.1f%%", 100 * gap()) : "");
  }

  /**
   * The distance of the first level that is not at its bound, as a part of its value; infinite if
   * it is not known.
   */
  public double gap() {
    return (objectives.isEmpty() || bounds.isEmpty())
        ? Double.POSITIVE_INFINITY
        : Steering.gapOf(objectives, bounds);
  }

  /** One number, or several in brackets. */
  public static String textOf(List<Long> levels) {
    return levels.size() == 1 ? levels.get(0).toString() : levels.toString();
  }

  /** The first of some levels, if there are any. */
  public static OptionalLong firstOf(List<Long> levels) {
    return levels.isEmpty() ? OptionalLong.empty() : OptionalLong.of(levels.get(0));
  }
}
