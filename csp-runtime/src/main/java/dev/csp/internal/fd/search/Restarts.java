package dev.csp.internal.fd.search;

import dev.csp.internal.fd.search.DecisionStack.Status;
import dev.csp.internal.fd.search.DecisionStack.Step;
import dev.csp.options.VariableOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Restarts a worker's task after ever more failures, and keeps it out of what it has searched. The
 * branch that it leaves is a chain of nogoods: once the decisions up to a refuted one hold, that
 * one must not (Lecoutre, Sais, Tabary and Vidal, 2007). The allowance grows without bound, so the
 * search stays complete.
 */
final class Restarts {
  // A geometric sequence (Walsh, 1999). It starts late enough that an easy model never restarts.
  private static final double FIRST_FAILURES = 100;
  private static final double GROWTH = 1.4;

  /** Each branch is looked at in every node, and the latest rule out the most. */
  private static final int MAX_BRANCHES = 4;

  private final SearchState state;
  private final DecisionStack stack;
  private final List<List<Step>> branches = new ArrayList<>();
  private double allowance;
  private double restartAt;

  Restarts(SearchState state, DecisionStack stack) {
    this.state = state;
    this.stack = stack;
  }

  /** Nogoods hold only under the task that they were found in. */
  void reset(long warmUpWork) {
    branches.clear();
    allowance = Math.min(FIRST_FAILURES, (double) warmUpWork);
    restartAt = (double) state.counter.failures() + allowance;
  }

  /** At a live node: restarts if that is due, and says whether the nogoods leave the node alive. */
  boolean attend() {
    boolean isStatic =
        state.strategy().order() == VariableOrder.INPUT
            || state.strategy().order() == VariableOrder.MIN_DOMAIN;
    if (state.counter.failures() >= restartAt && !isStatic) {
      branches.add(stack.path());
      stack.unwind();
      state.onRestart();
      allowance *= GROWTH;
      if (branches.size() > MAX_BRANCHES) {
        branches.remove(0);
      }
      restartAt = (double) state.counter.failures() + allowance;
    }
    for (int i = 0; i < branches.size(); i++) {
      Decision forced = firstForced(branches.get(i));
      if (forced != null) {
        if (!state.replay(forced)) {
          return false;
        }
        i = -1;
      }
    }
    return true;
  }

  private @Nullable Decision firstForced(List<Step> branch) {
    for (int i = 0; i < branch.size(); i++) {
      Decision decision = branch.get(i).decision();
      Status status = branch.get(i).status();
      Decision.Relation taken =
          status == Status.REFUTED ? decision.relation().opposite() : decision.relation();
      if (!taken.holds(state.store, decision.variable(), decision.value())) {
        return status == Status.OPEN
            ? null
            : new Decision(decision.variable(), taken, decision.value());
      }
    }
    return null;
  }
}
