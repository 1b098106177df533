package dev.csp.internal.portfolio;

import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.run.Incumbent;
import dev.csp.internal.run.Run;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How local search shares a thread with the complete search. It gets much of the work while it
 * finds the better solutions, or if it has found the first.
 */
final class LocalTurns {
  /** In warm-ups. A search that ends before this never pays for a graph of the model. */
  private static final int DELAY = 100;

  /** Building so much of the graph takes about a warm-up, by which the delay grows. */
  private static final int CELLS_PER_WARM_UP = 500;

  /** In warm-ups. It may always work this long before it counts as stale. */
  private static final int GRACE = 300;

  /**
   * It is stale once its work is this many times that at its last success. Each cooling doubles its
   * work.
   */
  private static final int STALE_FACTOR = 5;

  // Its work for each unit of the others: on trial or after a success, and after a vain trial.
  private static final double EVEN_SHARE = 1;
  private static final double FAILED_SHARE = 0.3;

  // The same while it leads, while it leads with no proof in sight, and once it is stale.
  private static final double LEADING_SHARE = 3;
  private static final double HOPELESS_PROOF_SHARE = 7;
  private static final double STALE_SHARE = 0.1;

  /** In warm-ups. That is enough for a first cooling on a model of some hundred decisions. */
  private static final int TRIAL = 150;

  /** With the bound further than this part of the cost away, no proof is in sight. */
  private static final double LARGE_GAP = 0.4;

  /**
   * It still leads if others have improved on its solution by no more than this part of the gap.
   */
  private static final double NEARLY_BEST = 0.02;

  /**
   * On a model of more variables and constraints than this, encoding alone takes a second, so it
   * goes first.
   */
  private static final int LARGE_MODEL = 150_000;

  /**
   * It also goes first from this size on, with the values counted too, if the model has no search
   * for a learner to follow. It then has a good plan before the learner has any.
   */
  private static final int MEDIUM_MODEL = 2000;

  /** A wider variable is mostly kept as its bounds, so its values do not count. */
  private static final int MAX_LISTED_VALUES = 1024;

  /**
   * Going first, it works a warm-up for each so much of the size: some times what encoding takes.
   */
  private static final int CELLS_PER_OPENING_WARM_UP = 100;

  /**
   * On such a model a learner takes seconds for a first plan, so it keeps the thread for longer.
   */
  private static final int LARGE_MODEL_WITHOUT_HINT = 30_000;

  /** That is while it improves its plan, for a warm-up for each so much of the size at most. */
  private static final int SIZE_PER_LEADING_WARM_UP = 5;

  /** With the bound so near the best solution, the complete search has more to gain. */
  private static final double SMALL_GAP = 0.05;

  /** In warm-ups. Shorter turns would keep emptying the processor's caches. */
  private static final int TURN = 10;

  private final LocalSearching local;
  private final long warmUp;
  private final Incumbent incumbent;
  private final long delay;
  private final long lead;
  private final BooleanSupplier mayJoin;
  private boolean hasAsked;
  private boolean joins;
  private @Nullable SubSolver other;
  private long otherWorkSeen;
  private long otherWork;
  private double allowance;
  private boolean hasTurn;

  /** Asks only after the delay whether local search may join at all. */
  LocalTurns(LocalSearching local, FlatModel model, BooleanSupplier mayJoin, Run run) {
    this.mayJoin = mayJoin;
    delay =
        DELAY * run.settings().warmUpWork()
            + run.settings().warmUpWork() * sizeOf(model) / CELLS_PER_WARM_UP;
    this.local = local;
    incumbent = run.incumbent();
    warmUp = run.settings().warmUpWork();
    lead =
        isWithoutHintAbove(LARGE_MODEL_WITHOUT_HINT, model)
            ? warmUp * sizeWithValues(model) / SIZE_PER_LEADING_WARM_UP
            : 0;
    if (goesFirst(model, run)) {
      hasAsked = true;
      joins = mayJoin.getAsBoolean();
      allowance =
          joins
              ? (double) warmUp
                  * (DELAY
                      + (double) (lead > 0 ? sizeWithValues(model) : sizeOf(model))
                          / CELLS_PER_OPENING_WARM_UP)
              : 0;
    }
  }

  /**
   * Whether it runs on the calling thread, before a learner has encoded the model: on a large one,
   * and to mend a plan.
   */
  static boolean goesFirst(FlatModel model, Run run) {
    boolean hasPlanToMend = !model.start().isEmpty() && run.incumbent().entry() == null;
    return hasPlanToMend
        || (run.goal().optimises()
            && (sizeOf(model) > LARGE_MODEL || isWithoutHintAbove(MEDIUM_MODEL, model)));
  }

  private static boolean isWithoutHintAbove(int size, FlatModel model) {
    return model.hints().isEmpty()
        && model.labellings().isEmpty()
        && sizeWithValues(model) > size
        && !EngineChoice.hasFewAssignments(model)
        && (sizeOf(model) > LARGE_MODEL || !EngineChoice.isSchedule(model));
  }

  private static long sizeWithValues(FlatModel model) {
    long total = sizeOf(model);
    for (int variable = 0; variable < model.declaredCount(); variable++) {
      long size = model.domain(variable).size();
      total += size <= MAX_LISTED_VALUES ? size : 0;
    }
    return total;
  }

  private static int sizeOf(FlatModel model) {
    return model.variableCount() + model.constraints().size();
  }

  /** Local search if it is due, and else whoever the others name. */
  @Nullable SubSolver next(Supplier<@Nullable SubSolver> others) {
    if (other != null) {
      long more = other.work() - otherWorkSeen;
      otherWork += more;
      if (!hasAsked && otherWork >= delay) {
        hasAsked = true;
        joins = mayJoin.getAsBoolean();
      }
      allowance += joins ? share() * (double) more : 0;
      other = null;
    }
    if (joins
        && otherWork == 0
        && local.work() < lead
        && local.hasFoundTheFirst()
        && !isStale()
        && incumbent.cost() > incumbent.bound()) {
      allowance = Math.max(allowance, (double) (local.work() + 2 * TURN * warmUp));
    }
    hasTurn = (double) (local.work() + (hasTurn ? 0 : TURN * warmUp)) < allowance;
    if (hasTurn) {
      return local;
    }
    other = others.get();
    otherWorkSeen = other == null ? 0 : other.work();
    return other;
  }

  private boolean isStale() {
    return local.work() > STALE_FACTOR * local.workAtLastSuccess() + GRACE * warmUp;
  }

  private double share() {
    double best = (double) incumbent.cost();
    double gap = best - (double) incumbent.bound();
    boolean isProofNear = incumbent.entry() != null && gap < SMALL_GAP * Math.abs(best);
    if (isProofNear || isStale()) {
      return STALE_SHARE;
    }
    boolean leads =
        local.workAtLastSuccess() > 0 && (double) local.sharedCost() - best <= NEARLY_BEST * gap;
    if (leads || local.hasFoundTheFirst()) {
      return (leads && gap > LARGE_GAP * Math.abs(best)) ? HOPELESS_PROOF_SHARE : LEADING_SHARE;
    }
    return (local.workAtLastSuccess() > 0 || local.work() < TRIAL * warmUp)
        ? EVEN_SHARE
        : FAILED_SHARE;
  }
}
