package dev.csp;

import dev.csp.internal.solve.Search;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * How a search with an objective stands, as it has just found a better solution or a better bound.
 *
 * @param <S> the generated solution class
 */
public final class Progress<S> {
  private final @Nullable S solution;
  private final @Nullable Long objective;
  private final @Nullable Long bound;
  private final Duration elapsed;

  Progress(Search search, @Nullable S solution) {
    this.solution = solution;
    objective = search.objective();
    bound = search.bound();
    elapsed = search.elapsed();
  }

  /** The best solution so far, if there is one yet. */
  public Optional<S> solution() {
    return Optional.ofNullable(solution);
  }

  /** The objective of that solution. */
  public OptionalLong objective() {
    return objective == null ? OptionalLong.empty() : OptionalLong.of(objective);
  }

  /** No solution has a better objective than this. It is empty while none is known. */
  public OptionalLong bound() {
    return bound == null ? OptionalLong.empty() : OptionalLong.of(bound);
  }

  /** The time since the search began, building and planning included. */
  public Duration elapsed() {
    return elapsed;
  }

  @Override
  public String toString() {
    return "%s%s after %d ms"
        .formatted(
            objective == null ? "no solution" : "objective " + objective,
            bound == null ? "" : ", bound " + bound,
            elapsed.toMillis());
  }
}
