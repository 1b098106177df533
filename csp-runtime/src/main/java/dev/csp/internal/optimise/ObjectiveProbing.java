package dev.csp.internal.optimise;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.search.Decision;
import dev.csp.internal.fd.search.SearchState;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an objective from creeping. Branch and bound asks only for a better solution, and on wide
 * domains it often gets one that is better by 1. So after a row of improvements, dives ask for a
 * gain that doubles with each success.
 */
public final class ObjectiveProbing {
  /** A search that ends after fewer improvements than this never pays for a dive. */
  private static final int CREEPING_IMPROVEMENTS = 16;

  private final int cost;
  private final Supplier<Dive> dives;
  private @Nullable Dive dive;
  private int improvements;
  private long stride;

  public ObjectiveProbing(Plan plan, Supplier<Dive> dives) {
    cost = plan.cost();
    this.dives = dives;
  }

  public void onImprovement() {
    if (!isDue() && ++improvements % CREEPING_IMPROVEMENTS == 0) {
      stride = 2;
    }
  }

  public boolean isDue() {
    return stride > 1;
  }

  /** Returns the better solution that it found, if any. */
  public int @Nullable [] leap() {
    dive = dive == null ? dives.get() : dive;
    SearchState explorer = dive.explorer;
    long best = dive.incumbent.cost();
    stride = Math.min(stride, (best - explorer.store.min(cost)) / 2 + 1);
    Decision demand = new Decision(cost, Decision.Relation.AT_MOST, best - stride);
    int[] found = dive.search(() -> explorer.replay(demand));
    stride = found == null ? stride / 4 : 2 * Math.min(stride, Interval.INFINITY / 2);
    return found;
  }
}
