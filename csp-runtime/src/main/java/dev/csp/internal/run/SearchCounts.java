package dev.csp.internal.run;

/**
 * What workers have done.
 *
 * @param remaining an estimate of the part of the tree that is still to search, from 0 to 1
 */
public record SearchCounts(
    long nodes,
    long failures,
    long revisions,
    long checks,
    int depth,
    long propagationNanos,
    double remaining) {
  public static final SearchCounts ZERO = ahead(0);

  /** Nothing done, and a part of the tree still to search. */
  public static SearchCounts ahead(double remaining) {
    return new SearchCounts(0, 0, 0, 0, 0, 0, remaining);
  }

  /** The counts of an engine that neither times its propagation nor knows how much is left. */
  public static SearchCounts of(long nodes, long failures, long revisions, int depth) {
    return new SearchCounts(nodes, failures, revisions, 0, depth, 0, 0);
  }

  public SearchCounts plus(SearchCounts other) {
    return new SearchCounts(
        nodes + other.nodes,
        failures + other.failures,
        revisions + other.revisions,
        checks + other.checks,
        Math.max(depth, other.depth),
        propagationNanos + other.propagationNanos,
        remaining + other.remaining);
  }
}
