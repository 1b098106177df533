package dev.csp.internal.portfolio;

import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.propagation.Strength;
import dev.csp.internal.fd.propagation.Weights;
import dev.csp.internal.fd.search.Kernel;
import dev.csp.internal.fd.search.SearchState;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.kernels.CoverMatrix;
import dev.csp.internal.kernels.Sweep;
import dev.csp.internal.kernels.SweepModel;
import dev.csp.internal.model.Labelling;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.Settings;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the kernels that fit a plan, one by one, and each once the search has done about as much
 * work as that takes.
 */
final class KernelSupply {
  /** About how many cells of a cover matrix are filled in the time of one warm-up. */
  private static final int LITERAL_PAIRS_PER_WARM_UP = 50_000;

  /** A constraint on more assignments than this is computed, which needs no time to set up. */
  static final int FEW_ROWS = 2048;

  /**
   * A fresh JVM lays out and compiles about 100 of a sweep's operations in a millisecond, and a
   * second sweep saves half of a search at best.
   */
  private static final int OPERATIONS_PER_WARM_UP = 50;

  private final Plan plan;
  private final FlatModel model;
  private final Run run;
  private final BitSet skipped;
  private boolean hasLooked;
  private double lastSweepWork;
  private long matrixAt = Long.MAX_VALUE;
  private @Nullable SweepModel sweep;
  private final Deque<Supplier<@Nullable Kernel>> due = new ArrayDeque<>();

  /** The skipped variables stay open. */
  KernelSupply(Plan plan, FlatModel model, Run run, BitSet skipped) {
    this.plan = plan;
    this.model = model;
    this.run = run;
    this.skipped = skipped;
  }

  /** Makes it supply nothing. */
  KernelSupply none() {
    hasLooked = true;
    return this;
  }

  boolean mayHaveMore() {
    if (!hasLooked) {
      look();
    }
    return sweep != null || matrixAt != Long.MAX_VALUE || !due.isEmpty();
  }

  /**
   * The next that is due after some work; null if there is none.
   *
   * @param stake the most work that a better kernel could save
   */
  @Nullable Kernel next(long work, double stake, Weights weights, Supplier<SearchState> states) {
    if (!mayHaveMore()) {
      return null;
    }
    if (sweep != null
        && (double) sweep.work() / Settings.WARM_UP_WORK
            <= (double) work / (double) run.settings().warmUpWork()) {
      due.addAll(makersOf(sweep));
      sweep = null;
    }
    if (due.isEmpty() && work >= matrixAt) {
      matrixAt = Long.MAX_VALUE;
      SearchState state = states.get();
      state.fixpoint.use(Strength.FULL);
      for (Kernel matrix :
          CoverMatrix.of(state.store, state::assign, state.permutations(), weights)) {
        due.add(() -> matrix);
      }
    }
    Kernel kernel = null;
    while (kernel == null && !due.isEmpty() && stake >= lastSweepWork) {
      kernel = due.remove().get();
    }
    if (kernel instanceof Sweep built) {
      lastSweepWork =
          (double) built.operationCount() * run.settings().warmUpWork() / OPERATIONS_PER_WARM_UP;
    }
    return kernel;
  }

  private List<Supplier<@Nullable Kernel>> makersOf(SweepModel source) {
    if (!asksForASweep()) {
      return source.kernels();
    }
    return List.of(
        () ->
            source.sweepFrom(
                model.labellings().stream()
                    .flatMap(phase -> phase.variables().stream())
                    .mapToInt(Integer::intValue)));
  }

  /** Whether the model's own search is what a sweep does: a fixed order, and rising values. */
  private boolean asksForASweep() {
    return !model.labellings().isEmpty()
        && run.tracer() == null
        && model.labellings().stream()
            .allMatch(
                phase ->
                    phase.pick() == Labelling.Pick.INPUT_ORDER
                        && phase.split() == Labelling.Split.MIN);
  }

  private void look() {
    hasLooked = true;
    if (!(run.settings().isFree() || asksForASweep()) || run.goal().limit() == 1) {
      return;
    }
    long literals =
        (run.settings().isFree() && run.goal().isExhaustive() && !plan.isTrailed())
            ? CoverMatrix.literalCount(plan)
            : 0;
    matrixAt =
        literals == 0
            ? Long.MAX_VALUE
            : literals * literals * run.settings().warmUpWork() / LITERAL_PAIRS_PER_WARM_UP;
    if (run.goal().optimises() || (run.goal().isExhaustive() && !model.constraints().isEmpty())) {
      sweep =
          SweepModel.of(
              plan,
              model,
              skipped,
              Math.min(FEW_ROWS, run.settings().warmUpWork()),
              run.deadline());
    }
  }
}
