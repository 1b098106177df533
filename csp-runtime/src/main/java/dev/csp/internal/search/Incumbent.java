package dev.csp.internal.search;

import dev.csp.internal.arithmetic.Interval;
import dev.csp.internal.plan.Plan;
import dev.csp.internal.state.Store;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The best solution so far, which all workers must beat, and what it suggests for their next
 * values.
 */
final class Incumbent {
  private static final int MAX_PROBES = 20_000;
  private static final int MAX_PROBED_VALUES = 128;

  private final int cost;
  private volatile long best = Interval.INFINITY;
  private volatile int @Nullable [] values;

  /**
   * For each visible variable, its values by the lowest cost that each allows at the root; none if
   * that is the same for all.
   */
  private final long[][] preferences;

  Incumbent(Plan plan) {
    cost = plan.cost();
    preferences = new long[plan.visibleCount()][0];
  }

  /** Tries each value at the root, within a budget. */
  void probe(Explorer explorer) {
    Store store = explorer.store;
    explorer.mute(true);
    for (int variable = 0, probes = 0;
        variable < preferences.length && probes < MAX_PROBES;
        variable++) {
      if (store.isFixed(variable)
          || !store.hasBits(variable)
          || store.size(variable) > MAX_PROBED_VALUES) {
        continue;
      }
      Map<Long, Long> costs = new TreeMap<>();
      for (long value : store.domain(variable).values().toArray()) {
        explorer.memory.save();
        costs.put(
            value,
            explorer.replay(new Decision(variable, Decision.Relation.EQUAL, value))
                ? store.min(cost)
                : Interval.INFINITY);
        explorer.memory.restore();
        probes++;
      }
      boolean matters =
          costs.values().stream().filter(lowest -> lowest < Interval.INFINITY).distinct().count()
              > 1;
      preferences[variable] =
          !matters
              ? preferences[variable]
              : costs.entrySet().stream()
                  .sorted(Map.Entry.comparingByValue())
                  .mapToLong(Map.Entry::getKey)
                  .toArray();
    }
    explorer.mute(false);
  }

  /** Takes a solution that the plan itself already has to beat. */
  void adopt(int[] solution) {
    values = solution;
  }

  int @Nullable [] values() {
    return values;
  }

  /** Narrows a node to what is cheaper than the best; false if nothing is. */
  boolean bound(Explorer explorer) {
    long limit = best;
    return explorer.store.max(cost) < limit
        || (explorer.store.restrict(cost, -Interval.INFINITY, limit - 1)
            && explorer.fixpoint.run());
  }

  /** Takes the solution in a store if it is better, and says whether it is. */
  synchronized boolean offer(Store store) {
    if (store.min(cost) >= best) {
      return false;
    }
    int[] solution = new int[preferences.length];
    Arrays.setAll(solution, variable -> (int) store.min(variable));
    values = solution;
    best = store.min(cost);
    return true;
  }

  /** Turns a decision towards the best solution's value, or else the cheapest one. */
  void steer(NextDecision next, Store store, boolean followsBest) {
    int variable = next.variable;
    int[] solution = values;
    if (variable >= preferences.length || !store.hasBits(variable)) {
      return;
    }
    if (variable == cost
        || (followsBest && solution != null && store.contains(variable, solution[variable]))) {
      next.assign(
          variable,
          (variable == cost || solution == null) ? store.min(variable) : solution[variable]);
      return;
    }
    for (long value : preferences[variable]) {
      if (store.contains(variable, value)) {
        next.assign(variable, value);
        return;
      }
    }
  }
}
