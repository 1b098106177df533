package dev.csp;

/**
 * A time limit or an interrupt ended a search before it had its answer. After an interrupt, the
 * thread's interrupt status stays set.
 *
 * <pre>{@code
 * BigInteger atLeast;
 * try {
 *   atLeast = QueensSolver.builder().n(30).timeLimit(Duration.ofMillis(100)).build().count();
 * } catch (SearchStoppedException stopped) {
 *   atLeast = stopped.partialResult().count();
 * }
 * }</pre>
 */
public final class SearchStoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Result<?> partialResult;

  SearchStoppedException(String reason, Result<?> partialResult) {
    super(reason + " after " + partialResult.count() + " solutions");
    this.partialResult = partialResult;
  }

  /** What the search had found. A stream's solutions are not repeated here. */
  public Result<?> partialResult() {
    return partialResult;
  }
}
