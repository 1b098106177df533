package dev.csp;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A plan that is <em>no solution</em>. It is the nearest to one that a search found before it was
 * stopped.
 *
 * <pre>{@code
 * Result<QueensSolver.Solution> result =
 *     QueensSolver.builder().n(3).engine(Engine.LOCAL).solutions(1).build().run();
 * List<String> broken = result.nearest().map(NearMiss::broken).orElse(List.of());
 * }</pre>
 *
 * @param <S> the generated solution class
 */
public final class NearMiss<S> {
  private final S plan;
  private final Supplier<Score> scoring;
  private volatile @Nullable Score score;

  NearMiss(S plan, Supplier<Score> scoring) {
    this.plan = plan;
    this.scoring = scoring;
  }

  /** The plan, which breaks at least one constraint. */
  public S plan() {
    return plan;
  }

  /**
   * What it breaks, as in {@link Score#broken}. The first call builds the model again, with no time
   * limit.
   */
  public List<String> broken() {
    Score known = score;
    if (known == null) {
      known = scoring.get();
      score = known;
    }
    return known.broken();
  }

  @Override
  public String toString() {
    return "no solution; the nearest plan breaks " + broken();
  }
}
