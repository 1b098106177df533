package dev.csp.internal.fd.search;

import dev.csp.internal.fd.state.Store;
import dev.csp.options.ValueOrder;
import java.util.SplittableRandom;

/** Fills in a decision on a variable by the value order that the user chose. */
final class ValueChoice {
  /** Trying out more values than this would cost more than it could save. */
  private static final int MAX_TRIED_VALUES = 1024;

  private final SearchState state;
  private final SplittableRandom random;

  ValueChoice(SearchState state, SplittableRandom random) {
    this.state = state;
    this.random = random;
  }

  void choose(int variable, ValueOrder order) {
    Store store = state.store;
    NextDecision next = state.next;
    if (order == ValueOrder.SPLIT || !store.hasBits(variable)) {
      next.halve(
          variable,
          order == ValueOrder.MAX || (order == ValueOrder.RANDOM && random.nextBoolean()));
      return;
    }
    next.assign(
        variable,
        switch (order) {
          case MAX -> store.max(variable);
          case RANDOM -> store.valueAt(variable, random.nextLong(store.size(variable)));
          case LEAST_CONSTRAINING -> leastConstraining(variable);
          default -> store.min(variable);
        });
  }

  private long leastConstraining(int variable) {
    long best = state.store.min(variable);
    double mostLeft = 0;
    for (long value : state.store.domain(variable).values().limit(MAX_TRIED_VALUES).toArray()) {
      double left = state.valuesLeftAfter(variable, value);
      if (left > mostLeft) {
        best = value;
        mostLeft = left;
      }
    }
    return best;
  }
}
