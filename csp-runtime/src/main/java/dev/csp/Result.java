package dev.csp;

import dev.csp.internal.solve.Standing;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a search, finished or not.
 *
 * <pre>{@code
 * Result<PackingSolver.Solution> result = PackingSolver.builder().build().run();
 * long vans = result.objective().orElseThrow();
 * }</pre>
 *
 * @param <S> the generated solution class
 */
public final class Result<S> {
  private final Standing standing;
  private final List<S> solutions;
  private final @Nullable NearMiss<S> nearest;

  Result(Standing standing, List<S> solutions, @Nullable NearMiss<S> nearest) {
    this.standing = standing;
    this.solutions = Collections.unmodifiableList(solutions);
    this.nearest = nearest;
  }

  /** What is known about the model. */
  public Status status() {
    if (count().signum() > 0) {
      return standing.isOptimal() ? Status.OPTIMAL : Status.SATISFIABLE;
    }
    return isComplete() ? Status.UNSATISFIABLE : Status.UNKNOWN;
  }

  /**
   * Whether the search did all that was asked, which a gap or a patience may be, and no time limit
   * or interrupt ended it.
   */
  public boolean isComplete() {
    return standing.stopReason() == null;
  }

  /**
   * The value of the objective in the best solution found, if the search had one. Of several
   * levels, it is the first.
   */
  public OptionalLong objective() {
    return Standing.firstOf(objectives());
  }

  /**
   * The value of each level in the best solution found, the foremost first. It is empty without a
   * solution or an objective.
   */
  public List<Long> objectives() {
    return standing.objectives();
  }

  /**
   * If the search was stopped without a solution: the plan that came nearest to one, if it had got
   * that far.
   */
  public Optional<NearMiss<S>> nearest() {
    return Optional.ofNullable(nearest);
  }

  /**
   * No solution has a better objective than this. It equals the objective once that is proved
   * optimal. It is empty without an objective, if there is no solution, or if the search was
   * stopped too early to know one.
   */
  public OptionalLong bound() {
    return Standing.firstOf(standing.bounds());
  }

  /** The number of solutions found. */
  public BigInteger count() {
    return standing.count();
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
    return new Statistics(standing.counts(), standing.elapsed());
  }

  @Override
  public String toString() {
    return "%s, %s found%s (%s)"
        .formatted(status(), count(), isComplete() ? "" : ", stopped", statistics());
  }
}
