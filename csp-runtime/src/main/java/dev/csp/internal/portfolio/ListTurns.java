package dev.csp.internal.portfolio;

import dev.csp.internal.model.ListProblem;
import dev.csp.internal.run.Incumbent;
import dev.csp.internal.run.Run;

/**
 * How the search on lists shares the calling thread with a learner. It goes first. The learner is
 * there for a first plan under tight rules, for other variables, and for proofs, which only short
 * lists allow.
 */
final class ListTurns {
  /** In warm-ups. It has time for a few coolings before the learner starts. */
  private static final long GRACE_PER_OBJECT = 10;

  private ListTurns() {}

  /**
   * Beyond its grace, it gets as much work as the learner, and again as much as it took to find its
   * best plan.
   */
  static boolean isDue(ListProblem lists, LocalSearching local, long learnerWork, Run run) {
    Incumbent best = run.incumbent();
    long grace = GRACE_PER_OBJECT * lists.objectCount() * run.settings().warmUpWork();
    boolean isAlone = best.entry() != null && lists.areBeyondProof();
    return lists.areLong()
        || (best.cost() > best.bound()
            && (isAlone || local.work() <= grace + learnerWork + local.workAtLastSuccess()));
  }
}
