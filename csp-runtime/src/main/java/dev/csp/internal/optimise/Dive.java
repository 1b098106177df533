package dev.csp.internal.optimise;

import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.search.CostGuide;
import dev.csp.internal.fd.search.DecisionStack;
import dev.csp.internal.fd.search.SearchState;
import dev.csp.internal.fd.search.Witness;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A short search for a better solution, from the root and beside the complete search. */
public final class Dive {
  /** Enough to repair a few bad choices, and cheap enough to be tried thousands of times. */
  private static final int MAX_FAILURES = 50;

  final SearchState state;
  final CostGuide incumbent;
  private final DecisionStack stack;
  private final Witness witness;
  private boolean hasGivenUp;

  public Dive(Plan plan, SearchState state, CostGuide incumbent) {
    this.state = state;
    this.incumbent = incumbent;
    stack = new DecisionStack(state);
    witness = new Witness(state, plan.hiddenComponents());
    state.memory.save();
  }

  /**
   * Returns the better solution that it found, if any.
   *
   * @param narrowing narrows the root, and says whether that leaves it alive
   */
  int @Nullable [] search(BooleanSupplier narrowing) {
    boolean live = incumbent.bound(state) && narrowing.getAsBoolean();
    long limit = state.counter.failures() + MAX_FAILURES;
    int[] found = null;
    for (int tries = 0;
        found == null
            && (live || stack.backtrack())
            && state.counter.failures() + tries < limit; ) {
      if (state.choose()) {
        live = stack.branch();
      } else {
        found = (witness.exists() && incumbent.offer(state.store)) ? incumbent.values() : null;
        live = false;
        tries++;
      }
    }
    hasGivenUp = state.counter.failures() >= limit;
    stack.clear();
    state.memory.forgetTo(1);
    state.memory.restore();
    state.memory.save();
    return found;
  }

  public long work() {
    return state.work();
  }

  /** Whether the last search ran out of failures. */
  boolean hasGivenUp() {
    return hasGivenUp;
  }
}
