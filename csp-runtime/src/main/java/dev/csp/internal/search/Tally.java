package dev.csp.internal.search;

import dev.csp.internal.interval.Effort;

/**
 * What workers have done.
 *
 * @param counted the solutions that were counted without being reported
 * @param remaining an estimate of the part of the tree that is still to search, from 0 to 1
 */
public record Tally(
    long counted,
    long nodes,
    long failures,
    long revisions,
    long checks,
    int depth,
    long propagationNanos,
    double remaining) {
  static final Tally ZERO = ahead(0);

  /** Nothing done, and a part of the tree still to search. */
  static Tally ahead(double remaining) {
    return new Tally(0, 0, 0, 0, 0, 0, 0, remaining);
  }

  static Tally of(Effort effort) {
    return new Tally(
        0, effort.nodes(), effort.failures(), effort.revisions(), 0, effort.depth(), 0, 0);
  }

  Tally plus(Tally other) {
    return new Tally(
        counted + other.counted,
        nodes + other.nodes,
        failures + other.failures,
        revisions + other.revisions,
        checks + other.checks,
        Math.max(depth, other.depth),
        propagationNanos + other.propagationNanos,
        remaining + other.remaining);
  }
}
