package dev.csp.internal.search;

import dev.csp.internal.arithmetic.Interval;
import dev.csp.internal.plan.Plan;
import dev.csp.internal.state.Store;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Holds the workers of a plan to the best solution so far, and says what that suggests for their
 * next values.
 */
final class Incumbent {
  private static final int MAX_PROBES = 20_000;
  private static final int MAX_PROBED_VALUES = 128;

  private final int cost;
  private final Best best;
  private final ToLongFunction<int[]> costs;

  /**
   * For each visible variable, its values by the lowest cost that each allows at the root; none if
   * that is the same for all.
   */
  private long[][] preferences;

  Incumbent(Plan plan, Best best, ToLongFunction<int[]> costs) {
    this.costs = costs;
    this.best = best;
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

  /** In place of probing again, for a narrower plan of the same problem. */
  void inherit(Incumbent earlier) {
    preferences = earlier.preferences;
  }

  long cost() {
    return best.cost();
  }

  boolean offer(int[] solution) {
    return best.offer(solution, costs.applyAsLong(solution));
  }

  int @Nullable [] values() {
    Best.Entry entry = best.entry();
    return entry == null ? null : entry.values;
  }

  /** Narrows a node to what is cheaper than the best; false if nothing is. */
  boolean bound(Explorer explorer) {
    long limit = best.cost();
    return explorer.store.max(cost) < limit
        || (explorer.store.restrict(cost, -Interval.INFINITY, limit - 1)
            && explorer.fixpoint.run());
  }

  /** Takes the solution in a store if it is better, and says whether it is. */
  boolean offer(Store store) {
    return store.min(cost) < best.cost()
        && best.offer(store.mins(preferences.length), store.min(cost));
  }

  /** Turns a decision towards the best solution's value, or else the cheapest one. */
  void steer(NextDecision next, Store store, boolean followsBest) {
    int variable = next.variable;
    int[] solution = values();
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
