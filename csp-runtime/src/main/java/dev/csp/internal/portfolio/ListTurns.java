package dev.csp.internal.portfolio;

import dev.csp.internal.model.ListProblem;
import dev.csp.internal.model.SharedLists;
import dev.csp.internal.run.Incumbent;
import dev.csp.internal.run.Run;

/**
 * How the search on lists shares the calling thread with a learner. It goes first, and keeps the
 * thread for as long as it finds better plans. The learner is there for proofs, which only short
 * lists allow.
 */
final class ListTurns {
  /** With more objects than this, a proof that a plan is the best is not to be expected. */
  private static final int MAX_PROVABLE = 14;

  /**
   * Its work for each unit of the learner's once it has a plan for so many. Otherwise they get the
   * same.
   */
  private static final int UNPROVABLE_SHARE = 10;

  /**
   * It keeps the thread until its work is this many times that at its last success. Each cooling
   * doubles its work.
   */
  private static final int STALE_FACTOR = 8;

  /**
   * Encoding takes about a warm-up for so many places in all lists times objects, and waits for ten
   * times as long.
   */
  private static final int SIZE_PER_WARM_UP = 50;

  private ListTurns() {}

  static boolean isDue(ListProblem lists, LocalSearching local, long learnerWork, Run run) {
    Incumbent best = run.incumbent();
    boolean isProvable = lists.objectCount() <= MAX_PROVABLE || best.entry() == null;
    double size = lists.variables().stream().mapToDouble(SharedLists::liftedSize).sum();
    double allowance =
        UNPROVABLE_SHARE * size / SIZE_PER_WARM_UP * (double) run.settings().warmUpWork()
            + (double)
                (isProvable
                    ? learnerWork + local.workAtLastSuccess()
                    : UNPROVABLE_SHARE * learnerWork + STALE_FACTOR * local.workAtLastSuccess());
    return lists.areLong() || (best.cost() > best.bound() && (double) local.work() <= allowance);
  }
}
