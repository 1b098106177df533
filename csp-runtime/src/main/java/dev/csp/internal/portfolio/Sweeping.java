package dev.csp.internal.portfolio;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.search.Kernel;
import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.kernels.SweepModel;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.SearchCounts;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A sweep that races a learner for the proof on a small model. Its nodes are a thousand times as
 * cheap, which wins where clauses and relaxations cut little, as with a quadratic cost. It gets
 * work only while probes under the best cost promise an end.
 */
final class Sweeping extends SubSolver {
  /** In warm-ups. A learner that ends before this never pays for a sweep. */
  private static final int DELAY = 20;

  /** It probes again each time that the learner's work has grown so many times. */
  private static final int REVIEW_GROWTH = 3;

  /** A millisecond's worth. Fewer would miss most of a tree's heavy tail. */
  private static final int PROBES = 300;

  /** In warm-ups. An end within this is worth a try, however little the learner has done. */
  private static final int SOON = 2000;

  /** Its work for each unit of the learner's, whose units take several times as long when cold. */
  private static final int SHARE = 16;

  /** It stops once its work is this many times its estimate. */
  private static final int PATIENCE = 4;

  private final Problem problem;
  private final Run run;
  private final long slice;
  private final SplittableRandom random;
  private long reviewAt;
  private double estimate = Double.POSITIVE_INFINITY;
  private boolean hasLooked;
  private @Nullable Plan plan;
  private @Nullable Kernel kernel;
  private @Nullable KernelSearch search;
  private volatile SearchCounts published = SearchCounts.ZERO;

  Sweeping(Problem problem, Run run, long slice) {
    this.problem = problem;
    this.run = run;
    this.slice = slice;
    random = new SplittableRandom(run.settings().seed());
    reviewAt = DELAY * run.settings().warmUpWork();
  }

  /** Whether it gets the next slice, after some work of the learner. */
  boolean isDue(long learnerWork) {
    if (learnerWork >= reviewAt && run.incumbent().entry() != null) {
      reviewAt = REVIEW_GROWTH * learnerWork;
      estimate = probe();
    }
    return estimate <= (double) Math.max(SOON * run.settings().warmUpWork(), learnerWork)
        && (double) work() < PATIENCE * estimate + (double) slice
        && work() < SHARE * learnerWork;
  }

  private double probe() {
    if (!hasLooked) {
      hasLooked = true;
      plan = problem.plan(run);
      kernel = plan == null ? null : firstKernelOf(plan);
    }
    if (kernel == null) {
      return Double.POSITIVE_INFINITY;
    }
    KernelSearch prober = started(kernel);
    double total = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      total += prober.probe(random);
    }
    return total / PROBES;
  }

  private @Nullable Kernel firstKernelOf(Plan planned) {
    SweepModel model =
        SweepModel.of(
            planned, problem.model().model(), new BitSet(), KernelSupply.FEW_ROWS, run.deadline());
    if (model == null) {
      return null;
    }
    for (Supplier<@Nullable Kernel> maker : model.kernels()) {
      Kernel made = maker.get();
      if (made != null) {
        return made;
      }
    }
    return null;
  }

  private KernelSearch started(Kernel source) {
    KernelSearch fresh = source.newSearch();
    fresh.requireBelow(run.incumbent().cost());
    fresh.start(requireNonNull(plan).newStore());
    return fresh;
  }

  @Override
  Step advance() {
    run.deadline().check();
    search = search == null ? started(requireNonNull(kernel)) : search;
    search.requireBelow(run.incumbent().cost());
    boolean hasSolution = search.advance(slice, false);
    published = SearchCounts.of(search.nodes, search.failures, search.nodes, search.deepest);
    if (!hasSolution) {
      return search.isActive() ? Step.PAUSED : Step.FINISHED;
    }
    Store root = requireNonNull(plan).newStore();
    int[] values = root.mins(plan.visibleCount());
    search.complete(values);
    return run.incumbent().offer(values) ? found(values) : Step.PAUSED;
  }

  @Override
  long work() {
    return search == null ? 0 : search.work;
  }

  @Override
  SearchCounts counts() {
    return published;
  }
}
