package dev.csp;

import dev.csp.internal.solve.Search;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a search, finished or not.
 *
 * @param <S> the generated solution class
 */
public final class Result<S> {
  private final boolean complete;
  private final boolean optimal;
  private final @Nullable Long objective;
  private final @Nullable Long bound;
  private final BigInteger count;
  private final List<S> solutions;
  private final Statistics statistics;

  Result(Search search, List<S> solutions) {
    this.solutions = Collections.unmodifiableList(solutions);
    complete = search.stopReason() == null;
    optimal = search.isOptimal();
    count = search.count();
    objective = search.objective();
    bound = search.bound();
    statistics = new Statistics(search.counts(), search.elapsed());
  }

  /** What is known about the model. */
  public Status status() {
    if (count.signum() > 0) {
      return optimal ? Status.OPTIMAL : Status.SATISFIABLE;
    }
    return complete ? Status.UNSATISFIABLE : Status.UNKNOWN;
  }

  /**
   * Whether the search did all that was asked, which a gap or a patience may be, and no time limit
   * or interrupt ended it.
   */
  public boolean isComplete() {
    return complete;
  }

  /** The value of the objective in the best solution found, if the search had an objective. */
  public OptionalLong objective() {
    return objective == null ? OptionalLong.empty() : OptionalLong.of(objective);
  }

  /**
   * No solution has a better objective than this. It equals the objective once that is proved
   * optimal. It is empty without an objective, if there is no solution, or if the search was
   * stopped too early to know one.
   */
  public OptionalLong bound() {
    return bound == null ? OptionalLong.empty() : OptionalLong.of(bound);
  }

  /** The number of solutions found. */
  public BigInteger count() {
    return count;
  }

  /**
   * The solutions found, sorted; only the best for an objective, and none if the search only
   * counted.
   */
  public List<S> solutions() {
    return solutions;
  }

  /** The effort that the search took. */
  public Statistics statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    return "%s, %s found%s (%s)"
        .formatted(status(), count, complete ? "" : ", stopped", statistics);
  }
}
