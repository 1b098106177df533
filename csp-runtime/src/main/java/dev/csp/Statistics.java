package dev.csp;

import dev.csp.internal.run.SearchCounts;
import java.time.Duration;

/**
 * The effort of one search, summed over its threads.
 *
 * <pre>{@code
 * Statistics effort = QueensSolver.builder().build().run().statistics();
 * long branches = effort.nodes();
 * }</pre>
 */
public final class Statistics {
  private final SearchCounts counts;
  private final Duration searchTime;

  Statistics(SearchCounts counts, Duration searchTime) {
    this.counts = counts;
    this.searchTime = searchTime;
  }

  /** The branches taken. */
  public long nodes() {
    return counts.nodes();
  }

  /** The branches in which propagation emptied a domain. */
  public long failures() {
    return counts.failures();
  }

  /** How often a constraint, or all binary constraints of a fixed variable, were propagated. */
  public long revisions() {
    return counts.revisions();
  }

  /**
   * The tests of a pair or a tuple of values, which only the textbook algorithms make one by one.
   */
  public long checks() {
    return counts.checks();
  }

  /** The most decisions that were open at once. */
  public int depth() {
    return counts.depth();
  }

  /** The time spent in propagation, estimated from a sample of the nodes. */
  public Duration propagationTime() {
    return Duration.ofNanos(counts.propagationNanos());
  }

  /** The time from building the network to the end of the search. */
  public Duration searchTime() {
    return searchTime;
  }

  @Override
  public String toString() {
    return "%s nodes, %s failures, %s revisions, %s ms"
        .formatted(nodes(), failures(), revisions(), searchTime.toMillis());
  }
}
