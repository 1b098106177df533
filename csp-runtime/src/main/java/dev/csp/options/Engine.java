package dev.csp.options;

/**
 * The kind of search. All engines but {@link #LOCAL} give the same answers.
 *
 * <pre>{@code
 * BigInteger count = QueensSolver.builder().engine(Engine.LEARN).build().count();
 * }</pre>
 */
public enum Engine {
  /**
   * The solver picks from the model's structure and from what is asked, and may run two side by
   * side.
   */
  AUTO,
  /**
   * Backtracking over values with propagation, which is best at counting. Only this one follows the
   * other options.
   */
  PROPAGATE,
  /**
   * Checks the constraints on intervals, and halves one: algorithm A of Fraenzle, Eggers and Teige.
   */
  SPLIT,
  /**
   * The same, with deduction from each constraint that has one alternative left: their algorithm B.
   */
  DEDUCE,
  /**
   * Learns a clause from each conflict, which is best at schedules and at proofs that nothing
   * exists.
   */
  LEARN,
  /**
   * Changes a plan step by step, which is best at good plans for large models. It finds one
   * solution or better and better ones, and proves nothing. Without a time limit it stops once it
   * has long found nothing.
   */
  LOCAL
}
