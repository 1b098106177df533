package dev.csp.internal.portfolio;

import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.propagation.Strength;
import dev.csp.internal.fd.search.Kernel;
import dev.csp.internal.fd.search.SearchState;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.kernels.CoverMatrix;
import dev.csp.internal.kernels.SweepModel;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.Settings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the kernels that fit a plan, each once the search has done about as much work as that
 * takes.
 */
final class KernelSupply {
  /** About how many cells of a cover matrix are filled in the time of one warm-up. */
  private static final int LITERAL_PAIRS_PER_WARM_UP = 50_000;

  /** A constraint is tried on all values if that takes no more than a few warm-ups. */
  private static final int WARM_UP_WORK_PER_TRIED_ROW = 16;

  /** Building a sweep cannot be paused, so it may take a second at most. */
  private static final long MAX_SWEEP_WORK = 1_000_000_000;

  private final Plan plan;
  private final FlatModel model;
  private final Run run;
  private final BitSet skipped;
  private boolean hasLooked;
  private long matrixAt = Long.MAX_VALUE;
  private @Nullable SweepModel sweep;

  /** The skipped variables stay open. A plan that has boards needs no other kernel. */
  KernelSupply(Plan plan, FlatModel model, Run run, BitSet skipped, boolean hasBoards) {
    hasLooked = hasBoards;
    this.plan = plan;
    this.model = model;
    this.run = run;
    this.skipped = skipped;
  }

  /** Those that have become due since the last call. */
  List<Kernel> due(SearchState lead, Supplier<SearchState> states) {
    if (!hasLooked) {
      look();
    }
    List<Kernel> made = new ArrayList<>();
    if (sweep != null
        && (double) sweep.work() / Settings.WARM_UP_WORK
            <= (double) lead.work() / (double) run.settings().warmUpWork()) {
      made.addAll(sweep.kernels());
      sweep = null;
    }
    if (lead.work() >= matrixAt) {
      matrixAt = Long.MAX_VALUE;
      SearchState state = states.get();
      state.fixpoint.use(Strength.FULL);
      made.addAll(
          CoverMatrix.of(
              state.store, state::assign, state.permutations(), lead.fixpoint.weights()));
    }
    return made;
  }

  private void look() {
    hasLooked = true;
    if (!run.settings().isFree() || run.goal().limit() == 1 || plan.isTrailed()) {
      return;
    }
    long literals = run.goal().isExhaustive() ? CoverMatrix.literalCount(plan) : 0;
    matrixAt =
        literals == 0
            ? Long.MAX_VALUE
            : literals * literals * run.settings().warmUpWork() / LITERAL_PAIRS_PER_WARM_UP;
    if (!model.constraints().isEmpty() && (run.goal().isExhaustive() || run.goal().optimises())) {
      sweep =
          SweepModel.of(
              plan,
              model,
              skipped,
              run.settings().warmUpWork() / WARM_UP_WORK_PER_TRIED_ROW,
              run.deadline());
      sweep = (sweep != null && sweep.work() <= MAX_SWEEP_WORK) ? sweep : null;
    }
  }
}
