package dev.csp.internal.optimise;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.search.Decision;
import dev.csp.internal.fd.search.SearchState;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an objective from creeping. Branch and bound asks only for a better solution, and on wide
 * domains it often gets one that is better by 1. These dives ask for a gain that doubles with each
 * success, and falls to a quarter with each failure.
 */
public final class ObjectiveProbing {
  private final int cost;
  private final Dive dive;
  private long stride;

  public ObjectiveProbing(Plan plan, Dive dive) {
    cost = plan.cost();
    this.dive = dive;
  }

  /** Starts a new series of dives, unless one is running. */
  public void start() {
    stride = Math.max(stride, 2);
  }

  /** False once it would ask for no more than the complete search does. */
  public boolean isActive() {
    return stride > 1;
  }

  /** Returns the better solution that it found, if any. */
  public int @Nullable [] dive() {
    SearchState state = dive.state;
    long best = dive.incumbent.cost();
    stride = Math.min(stride, (best - state.store.min(cost)) / 2 + 1);
    Decision demand = new Decision(cost, Decision.Relation.AT_MOST, best - stride);
    int[] found = dive.search(() -> state.replay(demand));
    stride = found == null ? stride / 4 : 2 * Math.min(stride, Interval.INFINITY / 2);
    return found;
  }
}
