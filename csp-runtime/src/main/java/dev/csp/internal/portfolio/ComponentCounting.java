package dev.csp.internal.portfolio;

import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.search.Decomposition;
import dev.csp.internal.fd.search.SearchState;
import dev.csp.internal.fd.search.Strategy;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.SearchCounts;
import java.math.BigInteger;
import java.util.BitSet;

/** Counts all solutions as a product over independent parts, in one slice. */
final class ComponentCounting extends SubSolver {
  private final SearchState state;
  private final Decomposition decomposition;
  private volatile BigInteger counted = BigInteger.ZERO;

  ComponentCounting(Plan plan, Run run) {
    state = new SearchState(plan, Strategy.candidates(plan, run).get(0), new BitSet(), run);
    decomposition = new Decomposition(plan, state, false);
  }

  boolean pays() {
    return decomposition.pays();
  }

  @Override
  Step advance() {
    state.memory.save();
    counted = decomposition.count();
    return Step.FINISHED;
  }

  @Override
  long work() {
    return state.work();
  }

  @Override
  SearchCounts counts() {
    return state.counter.counts(0);
  }

  @Override
  BigInteger counted() {
    return counted;
  }
}
