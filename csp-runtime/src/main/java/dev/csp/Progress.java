package dev.csp;

import dev.csp.internal.solve.Search;
import dev.csp.internal.solve.Standing;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * How a search with an objective stands, as it has just found a better solution or a better bound.
 *
 * <pre>{@code
 * List<Long> vans = new ArrayList<>();
 * PackingSolver.builder().build().run(progress -> progress.objective().ifPresent(vans::add));
 * }</pre>
 *
 * @param <S> the generated solution class
 */
public final class Progress<S> {
  private final @Nullable S solution;
  private final Standing standing;
  private final String finder;

  Progress(Search search, @Nullable S solution) {
    this.solution = solution;
    standing = search.standing();
    finder = search.lastFinder();
  }

  /** The best solution so far, if there is one yet. */
  public Optional<S> solution() {
    return Optional.ofNullable(solution);
  }

  /** The objective of that solution. Of several levels, it is the first. */
  public OptionalLong objective() {
    return Standing.firstOf(objectives());
  }

  /** The value of each level in that solution. */
  public List<Long> objectives() {
    return standing.objectives();
  }

  /** No solution has a better objective than this. It is empty while none is known. */
  public OptionalLong bound() {
    return Standing.firstOf(standing.bounds());
  }

  /** The time since the search began, building and planning included. */
  public Duration elapsed() {
    return standing.elapsed();
  }

  @Override
  public String toString() {
    return standing.progress(finder) + " after " + elapsed().toMillis() + " ms";
  }
}
