package dev.csp.options;

/**
 * What follows once a value has been searched.
 *
 * <pre>{@code
 * BigInteger count = QueensSolver.builder().branching(Branching.D_WAY).build().count();
 * }</pre>
 */
public enum Branching {
  /** The solver picks. */
  AUTO,
  /** The value is removed, that is propagated, and any variable may be next. */
  TWO_WAY,
  /** The same variable takes its next value. */
  D_WAY
}
