package dev.csp;

/**
 * What a search has shown about its model.
 *
 * <pre>{@code
 * boolean isBest = PackingSolver.builder().build().run().status() == Status.OPTIMAL;
 * }</pre>
 */
public enum Status {
  /** There is at least one solution. */
  SATISFIABLE,
  /** There is a solution, and the one found is the best. */
  OPTIMAL,
  /** There is none. */
  UNSATISFIABLE,
  /** The search was stopped before it could tell. */
  UNKNOWN
}
