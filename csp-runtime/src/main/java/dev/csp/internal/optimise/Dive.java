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

  final SearchState explorer;
  final CostGuide incumbent;
  private final DecisionStack stack;
  private final Witness witness;
  private boolean hasGivenUp;

  public Dive(Plan plan, SearchState explorer, CostGuide incumbent) {
    this.explorer = explorer;
    this.incumbent = incumbent;
    stack = new DecisionStack(explorer);
    witness = new Witness(explorer, plan.hiddenComponents());
    explorer.memory.save();
  }

  /**
   * Returns the better solution that it found, if any.
   *
   * @param narrowing narrows the root, and says whether that leaves it alive
   */
  int @Nullable [] search(BooleanSupplier narrowing) {
    boolean live = incumbent.bound(explorer) && narrowing.getAsBoolean();
    long limit = explorer.meter.failures() + MAX_FAILURES;
    int[] found = null;
    for (int tries = 0;
        found == null
            && (live || stack.backtrack())
            && explorer.meter.failures() + tries < limit; ) {
      if (explorer.choose()) {
        live = stack.branch();
      } else {
        found = (witness.exists() && incumbent.offer(explorer.store)) ? incumbent.values() : null;
        live = false;
        tries++;
      }
    }
    hasGivenUp = explorer.meter.failures() >= limit;
    stack.clear();
    explorer.memory.forgetTo(1);
    explorer.memory.restore();
    explorer.memory.save();
    return found;
  }

  public long work() {
    return explorer.work();
  }

  /** Whether the last search ran out of failures. */
  boolean hasGivenUp() {
    return hasGivenUp;
  }
}
