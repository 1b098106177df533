package dev.csp.internal.fd.search;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.run.Incumbent;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Holds the workers of a plan to the best solution so far, and says what that suggests for their
 * next values.
 */
public final class CostGuide {
  /** Each probe is a propagation at the root, and all of them delay the first solution. */
  private static final int MAX_PROBES = 20_000;

  /**
   * For each variable. Where probes take more, each is a long propagation, and the search would be
   * done sooner.
   */
  private static final int PROBING_WORK = 40_000;

  /** A wider domain has only its two halves probed. */
  private static final int MAX_PROBED_VALUES = 128;

  private final int cost;
  private final Incumbent best;

  /**
   * For each visible variable, its values by the lowest cost that each allows at the root; none if
   * that is the same for all.
   */
  private long[][] preferences;

  /** For each wide variable, which half allows the lower cost: -1 the lower, 1 the upper, or 0. */
  private byte[] leanings;

  public CostGuide(Plan plan, Incumbent best) {
    this.best = best;
    cost = plan.cost();
    preferences = new long[plan.visibleCount()][0];
    leanings = new byte[plan.visibleCount()];
  }

  /** Tries each value at the root, or the ends of a wide domain, within a budget. */
  public void probe(SearchState state) {
    Store store = state.store;
    long giveUpAt = state.work() + (long) PROBING_WORK * preferences.length;
    state.mute(true);
    for (int variable = 0, probes = 0;
        variable < preferences.length && probes < MAX_PROBES && state.work() < giveUpAt;
        variable++) {
      if (isWide(store, variable)) {
        leanings[variable] = leaningOf(state, variable);
        probes += MAX_PROBED_VALUES;
      } else if (!store.isFixed(variable)) {
        preferences[variable] = preferenceOf(state, variable);
        probes += (int) store.size(variable);
      }
    }
    state.mute(false);
  }

  private static boolean isWide(Store store, int variable) {
    return !store.isFixed(variable)
        && (!store.hasBits(variable) || store.size(variable) > MAX_PROBED_VALUES);
  }

  private byte leaningOf(SearchState state, int variable) {
    long middle = (state.store.min(variable) + state.store.max(variable)) >> 1;
    long lower = lowestCost(state, new Decision(variable, Decision.Relation.AT_MOST, middle));
    long upper = lowestCost(state, new Decision(variable, Decision.Relation.GREATER, middle));
    return (byte) Long.compare(lower, upper);
  }

  private long[] preferenceOf(SearchState state, int variable) {
    Map<Long, Long> costs = new TreeMap<>();
    for (long value : state.store.domain(variable).toArray()) {
      costs.put(value, lowestCost(state, new Decision(variable, Decision.Relation.EQUAL, value)));
    }
    if (costs.values().stream().filter(lowest -> lowest < Interval.INFINITY).distinct().count()
        < 2) {
      return new long[0];
    }
    return costs.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .mapToLong(Map.Entry::getKey)
        .toArray();
  }

  private long lowestCost(SearchState state, Decision decision) {
    state.memory.save();
    long lowest = state.replay(decision) ? state.store.min(cost) : Interval.INFINITY;
    state.memory.restore();
    return lowest;
  }

  /** In place of probing again, for a narrower plan of the same problem. */
  public void inherit(CostGuide earlier) {
    preferences = earlier.preferences;
    leanings = earlier.leanings;
  }

  public long cost() {
    return best.cost();
  }

  public boolean offer(int[] solution) {
    return best.offer(solution);
  }

  public int @Nullable [] values() {
    return best.values();
  }

  /** Narrows a node to what is cheaper than the best; false if nothing is. */
  public boolean bound(SearchState state) {
    long limit = best.cost();
    return state.store.max(cost) < limit
        || (state.store.restrict(cost, -Interval.INFINITY, limit - 1) && state.fixpoint.run());
  }

  /** Takes the solution in a store if it is better, and says whether it is. */
  public boolean offer(Store store) {
    return store.min(cost) < best.cost()
        && best.offer(store.mins(preferences.length), store.min(cost));
  }

  /**
   * Turns a decision towards the best solution's value, or else the cheapest one. A domain that was
   * wide is halved towards its cheaper end, since its values one by one would make the cost creep.
   */
  void steer(NextDecision next, Store store, boolean followsBest) {
    int variable = next.variable;
    int[] solution = values();
    if (variable < leanings.length && leanings[variable] != 0 && !store.isWord(variable)) {
      next.halve(variable, leanings[variable] > 0);
      return;
    }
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
