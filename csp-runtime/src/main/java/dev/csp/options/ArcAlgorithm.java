package dev.csp.options;

/**
 * How binary constraints are made arc consistent. All leave the same domains.
 *
 * <pre>{@code
 * BigInteger count = QueensSolver.builder().arc(ArcAlgorithm.AC2001).build().count();
 * }</pre>
 */
public enum ArcAlgorithm {
  /** Masks on whole words, merged and specialised by the planner. */
  AUTO,
  /** Each value looks for a support from the start (Mackworth, 1977). */
  AC3,
  /** Each value counts its supports (Mohr and Henderson, 1986). */
  AC4,
  /** Each value keeps one support, and each support a list of its values (Bessiere, 1994). */
  AC6,
  /** Each value resumes at its last support (Bessiere and Regin, 2001). */
  AC2001,
  /** Each value tests 64 supports at once (Lecoutre and Vion, 2008). */
  BITWISE
}
