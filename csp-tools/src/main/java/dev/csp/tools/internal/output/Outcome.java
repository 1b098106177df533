package dev.csp.tools.internal.output;

import dev.csp.internal.run.Goal;
import dev.csp.internal.run.SearchCounts;
import dev.csp.internal.solve.Search;
import dev.csp.internal.solve.Standing;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a search ended.
 *
 * @param objectives the value of each level in the best solution; none without one
 * @param bounds no solution is better than these; none if that is not known
 * @param stopReason null if the search did all that was asked
 * @param reachedLimit whether it ended because it had as many solutions as were wanted
 * @param setUpTime the part of the search time that building and planning took
 */
public record Outcome(
    BigInteger count,
    List<Long> objectives,
    List<Long> bounds,
    boolean isOptimal,
    @Nullable String stopReason,
    boolean reachedLimit,
    SearchCounts counts,
    Duration compileTime,
    Duration searchTime,
    Duration setUpTime) {
  /** The outcome of a search that has ended. */
  public static Outcome of(Search search, Goal goal, Duration compileTime) {
    boolean reachedLimit =
        !goal.countsOnly() && !goal.optimises() && search.count().longValue() == goal.limit();
    return new Outcome(
        search.count(),
        search.objectives(),
        search.standing().bounds(),
        search.standing().isOptimal(),
        search.stopReason(),
        reachedLimit,
        search.counts(),
        compileTime,
        search.elapsed(),
        search.setUpTime());
  }

  /** What every complete search for the same goal must agree on. */
  public String answer() {
    return objectives.isEmpty() ? count.toString() : Standing.textOf(objectives);
  }

  public boolean isComplete() {
    return stopReason == null;
  }

  public String status() {
    if (count.signum() > 0) {
      return isOptimal ? "optimal" : "satisfiable";
    }
    return isComplete() ? "unsatisfiable" : "unknown";
  }

  /** The outcome in words. */
  public String verdict() {
    if (!objectives.isEmpty()) {
      return status()
          + ": objective "
          + Standing.textOf(objectives)
          + (isOptimal
              ? ""
              : ", the best so far"
                  + (bounds.isEmpty() ? "" : ", bound " + Standing.textOf(bounds))
                  + "; "
                  + (isComplete() ? "that is as good as was asked" : stopReason));
    }
    String found = count.equals(BigInteger.ONE) ? "1 solution" : count + " solutions";
    if (!isComplete()) {
      return status() + ": " + found + " so far; " + stopReason;
    }
    if (count.signum() == 0) {
      return status() + ": no solution";
    }
    return status() + ": " + found + (reachedLimit ? ", as asked; there may be more" : "");
  }

  /** The statistics by their names in JSON. */
  public Map<String, BigDecimal> statistics() {
    Map<String, BigDecimal> figures = new LinkedHashMap<>();
    figures.put("nodes", BigDecimal.valueOf(counts.nodes()));
    figures.put("failures", BigDecimal.valueOf(counts.failures()));
    figures.put("revisions", BigDecimal.valueOf(counts.revisions()));
    figures.put("checks", BigDecimal.valueOf(counts.checks()));
    figures.put("depth", BigDecimal.valueOf(counts.depth()));
    figures.put("propagationSeconds", seconds(Duration.ofNanos(counts.propagationNanos())));
    figures.put("compileSeconds", seconds(compileTime));
    figures.put("searchSeconds", seconds(searchTime));
    return figures;
  }

  List<String> statisticsLines() {
    List<String> lines = new ArrayList<>();
    statistics()
        .forEach(
            (name, figure) ->
                lines.add(
                    "%-20s %s"
                        .formatted(name.replace("Seconds", " seconds"), figure.toPlainString())));
    return lines;
  }

  /** For a format that holds only solutions: the verdict, unless they speak for themselves. */
  List<String> remarks(boolean withStatistics) {
    List<String> lines = new ArrayList<>();
    if (withStatistics || !objectives.isEmpty() || !isComplete() || count.signum() == 0) {
      lines.add(verdict());
    }
    lines.addAll(withStatistics ? statisticsLines() : List.of());
    return lines;
  }

  static BigDecimal seconds(Duration time) {
    return BigDecimal.valueOf(time.toNanos() / 1000, 6);
  }
}
