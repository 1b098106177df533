package dev.csp.internal.portfolio;

import dev.csp.internal.base.Domain;
import dev.csp.internal.lcg.Formula;
import dev.csp.internal.lcg.Learner;
import dev.csp.internal.lcg.LearnerTrace;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.run.SearchCounts;
import dev.csp.internal.run.Settings;
import java.math.BigInteger;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The learning engine for more than one solution. It keeps to the calling thread. */
final class Enumerator implements Searcher {
  private static final int WORK_PER_PAUSE = 1_000_000;

  private final Problem problem;
  private final @Nullable Learner learner;
  private final BigInteger multiplier;
  private volatile SearchCounts published = SearchCounts.ahead(1);
  private long count;

  Enumerator(Problem problem) {
    this.problem = problem;
    Formula formula = Encoder.encode(problem.network(), problem.constraints(), null);
    Settings settings = problem.settings();
    learner =
        formula == null
            ? null
            : new Learner(
                formula,
                settings.seed(),
                settings.warmUpWork(),
                LearnerTrace.orElse(problem, (clause, glue, level) -> {}));
    BitSet skipped =
        (learner != null && problem.goal().countsOnly())
            ? learner.skipUnconstrained()
            : new BitSet();
    multiplier = Domain.combinations(skipped.stream().mapToObj(problem.network().domains()::get));
  }

  @Override
  public int @Nullable [] next() {
    while (learner != null) {
      Learner.Step step = learner.advance(WORK_PER_PAUSE);
      count += (step == Learner.Step.SOLUTION && problem.goal().countsOnly()) ? 1 : 0;
      published =
          SearchCounts.of(learner.effort()).plus(new SearchCounts(count, 0, 0, 0, 0, 0, 0, 1));
      if (step == Learner.Step.EXHAUSTED) {
        break;
      }
      if (step == Learner.Step.SOLUTION) {
        int[] solution = learner.solution();
        LearnerTrace.announceSolution(problem);
        learner.exclude(solution);
        if (!problem.goal().countsOnly()) {
          return solution;
        }
      }
    }
    return null;
  }

  @Override
  public BigInteger counted() {
    return multiplier.multiply(BigInteger.valueOf(published.counted()));
  }

  @Override
  public SearchCounts tally() {
    return published;
  }
}
