package dev.csp.internal.fd.search;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.BitQueue;
import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.plan.ConstraintGraph;
import dev.csp.internal.fd.propagation.Weights;
import dev.csp.internal.fd.state.Store;
import dev.csp.options.VariableOrder;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks the next variable among the open ones of a given set. */
final class VariableChoice {
  private final Store store;
  private final Weights weights;
  private final VariableOrder order;
  private final long[] candidates;
  private final @Nullable ConstraintGraph graph;
  private final @Nullable Activities activities;
  private final SplittableRandom random;
  private final @Nullable Tournament tournament;

  VariableChoice(
      Store store,
      Weights weights,
      VariableOrder order,
      IntStream variables,
      @Nullable ConstraintGraph graph,
      SplittableRandom random) {
    this.graph = graph;
    this.random = random;
    activities = order == VariableOrder.ACTIVITY ? new Activities(store) : null;
    this.store = store;
    this.weights = weights;
    this.order = order;
    int count = store.layout().variableCount();
    long[] bits = new long[Bits.wordsFor(count)];
    variables.forEach(variable -> bits[variable >>> 6] |= 1L << variable);
    candidates = bits;
    boolean dependsOnlyOnItself =
        graph == null && activities == null && order != VariableOrder.RANDOM;
    tournament =
        (store.memory().isTrailed() && dependsOnlyOnItself)
            ? new Tournament(count, this::scoreIfOpen)
            : null;
  }

  /** Returns -1 if all are fixed. */
  int next() {
    if (tournament != null) {
      BitQueue touched = store.memory().touchedVariables();
      while (touched.hasNext()) {
        int variable = touched.next();
        tournament.update(variable, scoreIfOpen(variable));
      }
      return tournament.winner();
    }
    if (activities != null) {
      activities.observe();
    }
    return order == VariableOrder.MIN_DOMAIN ? smallestDomain() : lowestScore();
  }

  /** Keeps size and variable in one number, so that the minimum needs no branch. */
  private int smallestDomain() {
    long best = Long.MAX_VALUE;
    for (int block = 0; block < candidates.length; block++) {
      for (long rest = store.open(block) & candidates[block];
          rest != 0;
          rest = Bits.withoutLowest(rest)) {
        int variable = (block << 6) + Bits.lowest(rest);
        long size = Math.min(store.size(variable), Integer.MAX_VALUE - 1);
        best = Math.min(best, size << 32 | variable);
      }
    }
    return (int) best;
  }

  private int lowestScore() {
    int best = -1;
    double bestScore = Double.POSITIVE_INFINITY;
    for (int block = 0; block < candidates.length; block++) {
      for (long rest = store.open(block) & candidates[block];
          rest != 0;
          rest = Bits.withoutLowest(rest)) {
        int variable = (block << 6) + Bits.lowest(rest);
        if (order == VariableOrder.INPUT) {
          return variable;
        }
        double score = score(variable);
        if (score < bestScore) {
          best = variable;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private double scoreIfOpen(int variable) {
    boolean eligible =
        (candidates[variable >>> 6] >>> variable & 1) != 0 && !store.isFixed(variable);
    return eligible ? score(variable) : Double.POSITIVE_INFINITY;
  }

  private double ties(int variable, boolean toFixed) {
    return requireNonNull(graph).ties(variable, store, toFixed);
  }

  private double score(int variable) {
    return switch (order) {
      case INPUT -> 0;
      case RANDOM -> random.nextDouble();
      case ACTIVITY -> (double) store.size(variable) / requireNonNull(activities).of(variable);
      case DEGREE -> -ties(variable, false);
      case MOST_CONNECTED -> -ties(variable, true);
      case MIN_DOMAIN_THEN_DEGREE ->
          (double) store.size(variable) + 1 / (2 + ties(variable, false));
      case MIN_DOMAIN_THEN_MOST_CONNECTED ->
          (double) store.size(variable) + 1 / (2 + ties(variable, true));
      case MIN_DOMAIN -> (double) store.size(variable);
      case DOM_WDEG, AUTO -> (double) store.size(variable) / (double) weights.of(variable);
    };
  }
}
