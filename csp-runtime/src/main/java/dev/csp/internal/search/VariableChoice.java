package dev.csp.internal.search;

import dev.csp.internal.propagation.Weights;
import dev.csp.internal.state.BitQueue;
import dev.csp.internal.state.Bits;
import dev.csp.internal.state.Store;
import dev.csp.options.VariableOrder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks the next variable among the open ones of a given set. */
final class VariableChoice {
  private final Store store;
  private final Weights weights;
  private final VariableOrder order;
  private final long[] candidates;
  private final @Nullable Tournament tournament;

  VariableChoice(Store store, Weights weights, VariableOrder order, IntStream variables) {
    this.store = store;
    this.weights = weights;
    this.order = order;
    int count = store.layout().variableCount();
    long[] bits = new long[Bits.wordsFor(count)];
    variables.forEach(variable -> bits[variable >>> 6] |= 1L << variable);
    candidates = bits;
    tournament = store.memory().isTrailed() ? new Tournament(count, this::scoreIfOpen) : null;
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

  private double score(int variable) {
    return switch (order) {
      case INPUT -> 0;
      case MIN_DOMAIN -> (double) store.size(variable);
      case DOM_WDEG, AUTO -> (double) store.size(variable) / (double) weights.of(variable);
    };
  }
}
