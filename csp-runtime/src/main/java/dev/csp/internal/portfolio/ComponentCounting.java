package dev.csp.internal.portfolio;

import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.search.Decomposition;
import dev.csp.internal.fd.search.SearchState;
import dev.csp.internal.fd.search.Strategy;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.SearchCounts;
import java.math.BigInteger;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Counts all solutions as a product over independent parts. It has nothing to show before its end.
 */
final class ComponentCounting extends SubSolver {
  /**
   * Its nodes take some ten times as long as the tree search's, which fewer savings do not make up
   * for.
   */
  private static final double GOOD_SAVING_RATE = 0.1;

  private final SearchState state;
  private final Decomposition decomposition;
  private final BigInteger factor;
  private final long slice;
  private boolean hasStarted;
  private volatile @Nullable BigInteger total;

  /** Each solution of the plan stands for {@code factor}. */
  ComponentCounting(Plan plan, Run run, BigInteger factor, long slice) {
    this.factor = factor;
    this.slice = slice;
    state = new SearchState(plan, Strategy.candidates(plan, run).get(0), new BitSet(), run);
    decomposition = new Decomposition(plan, state, false);
  }

  /** Whether the model falls apart near the root, so that no other search need run. */
  boolean pays() {
    return decomposition.pays();
  }

  /** Whether it has often found parts or known counts so far. */
  boolean saves() {
    return decomposition.savingRate() >= GOOD_SAVING_RATE;
  }

  /** Null until it has ended. */
  @Nullable BigInteger total() {
    return total;
  }

  @Override
  Step advance() {
    if (!hasStarted) {
      hasStarted = true;
      state.memory.save();
      decomposition.start();
    }
    BigInteger count = decomposition.advance(state.work() + slice);
    total = count == null ? null : count.multiply(factor);
    return count == null ? Step.PAUSED : Step.FINISHED;
  }

  @Override
  long work() {
    return state.work();
  }

  @Override
  SearchCounts counts() {
    return state.counter.counts(0);
  }
}
