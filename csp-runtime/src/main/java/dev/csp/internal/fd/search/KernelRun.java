package dev.csp.internal.fd.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A worker's {@link KernelSearch}: it searches the subtree under the state's current node, and
 * accounts for that.
 */
public final class KernelRun {
  final Kernel kernel;
  final KernelSearch search;
  private final SearchState state;

  public KernelRun(Kernel kernel, SearchState state) {
    this.kernel = kernel;
    this.state = state;
    search = kernel.newSearch();
  }

  public void start() {
    bound();
    search.start(state.store);
  }

  /** Searches on until it has done some work, the subtree ends, or it has a solution to report. */
  boolean advance(long work, boolean countsOnly) {
    long start = System.nanoTime();
    bound();
    boolean found = search.advance(work, countsOnly);
    state.counter.collect(search, System.nanoTime() - start);
    return found;
  }

  public double probe(SplittableRandom random) {
    double estimate = search.probe(random);
    state.counter.collect(search, 0);
    return estimate;
  }

  /** Counts for a while, only to see what its cache saves. */
  public double speedUpAfter(long work) {
    start();
    search.advance(work, true);
    state.counter.collect(search, 0);
    return search.speedUp();
  }

  /** A part of the subtree that lies under a task. */
  static Task taskOf(KernelSearch.Branch branch, Task subtree) {
    List<Decision> decisions = new ArrayList<>(subtree.decisions());
    branch
        .path()
        .forEach(
            literal ->
                decisions.add(
                    new Decision(literal.variable(), Decision.Relation.EQUAL, literal.value())));
    branch
        .tried()
        .forEach(
            literal ->
                decisions.add(
                    new Decision(
                        literal.variable(), Decision.Relation.NOT_EQUAL, literal.value())));
    return new Task(decisions, subtree.share() * branch.share());
  }

  private void bound() {
    if (state.incumbent != null) {
      search.requireBelow(state.incumbent.cost());
    }
  }
}
