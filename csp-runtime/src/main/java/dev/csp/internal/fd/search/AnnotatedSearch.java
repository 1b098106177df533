package dev.csp.internal.fd.search;

import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Labelling;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Fills in the decisions that a model's own search asks for. It passes over hidden variables, which
 * need only a witness.
 */
final class AnnotatedSearch {
  private final SearchState state;
  private final Store store;
  private final Plan plan;
  private final SplittableRandom random;
  private final List<Labelling> phases;
  private final int[][] variables;

  AnnotatedSearch(SearchState state, Plan plan, BitSet undecided, SplittableRandom random) {
    this.state = state;
    this.plan = plan;
    this.random = random;
    store = state.store;
    phases = plan.extras().labellings();
    variables =
        phases.stream()
            .map(
                phase ->
                    phase.variables().stream()
                        .mapToInt(Integer::intValue)
                        .filter(v -> v < plan.visibleCount() && !undecided.get(v))
                        .toArray())
            .toArray(int[][]::new);
  }

  /** Returns false if all its variables are fixed. */
  boolean choose() {
    for (int phase = 0; phase < variables.length; phase++) {
      int variable = pick(variables[phase], phases.get(phase).pick());
      if (variable >= 0) {
        split(variable, phases.get(phase).split());
        return true;
      }
    }
    return false;
  }

  private int pick(int[] candidates, Labelling.Pick pick) {
    int best = -1;
    double bestScore = Double.POSITIVE_INFINITY;
    for (int variable : candidates) {
      if (store.isFixed(variable)) {
        continue;
      }
      if (pick == Labelling.Pick.INPUT_ORDER) {
        return variable;
      }
      double score = score(variable, pick);
      best = score < bestScore ? variable : best;
      bestScore = Math.min(score, bestScore);
    }
    return best;
  }

  private double score(int variable, Labelling.Pick pick) {
    double size = (double) store.size(variable);
    return switch (pick) {
      case INPUT_ORDER, FIRST_FAIL -> size;
      case ANTI_FIRST_FAIL -> -size;
      case SMALLEST -> (double) store.min(variable);
      case LARGEST -> (double) -store.max(variable);
      case OCCURRENCE -> -plan.wiring().degree(variable);
      case MOST_CONSTRAINED -> size + 1.0 / (2 + plan.wiring().degree(variable));
      case MAX_REGRET ->
          (double) (store.min(variable) - store.after(variable, store.min(variable)));
      case DOM_W_DEG -> size / (double) state.fixpoint.weights().of(variable);
    };
  }

  /**
   * A domain without bits cannot lose an inner value, and is halved towards the same end instead.
   */
  private void split(int variable, Labelling.Split split) {
    NextDecision next = state.next;
    boolean isHalved =
        split == Labelling.Split.SPLIT
            || split == Labelling.Split.REVERSE_SPLIT
            || split == Labelling.Split.INTERVAL;
    if (isHalved || !store.hasBits(variable)) {
      next.halve(variable, split == Labelling.Split.REVERSE_SPLIT || split == Labelling.Split.MAX);
      long[] ends = split == Labelling.Split.INTERVAL ? store.domain(variable).ends() : new long[0];
      next.value = ends.length > 2 ? ends[1] : next.value;
      return;
    }
    next.assign(
        variable,
        switch (split) {
          case MAX -> store.max(variable);
          case MIDDLE -> nearestToMiddle(variable);
          case MEDIAN -> store.valueAt(variable, (store.size(variable) - 1) / 2);
          case RANDOM -> store.valueAt(variable, random.nextLong(store.size(variable)));
          default -> store.min(variable);
        });
  }

  private long nearestToMiddle(int variable) {
    long twiceMiddle = store.min(variable) + store.max(variable);
    Domain domain = store.domain(variable);
    long below = domain.floor(twiceMiddle >> 1);
    long above = domain.ceiling((twiceMiddle >> 1) + 1);
    return twiceMiddle - 2 * below <= 2 * above - twiceMiddle ? below : above;
  }
}
