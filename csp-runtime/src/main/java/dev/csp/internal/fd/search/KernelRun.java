package dev.csp.internal.fd.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A worker's {@link KernelSearch}: it searches the subtree under the explorer's current node, and
 * accounts for that.
 */
public final class KernelRun {
  final Kernel blueprint;
  final KernelSearch descent;
  private final SearchState explorer;

  public KernelRun(Kernel blueprint, SearchState explorer) {
    this.blueprint = blueprint;
    this.explorer = explorer;
    descent = blueprint.newDescent();
  }

  public void start() {
    bound();
    descent.start(explorer.store);
  }

  /** Searches on until it has done some work, the subtree ends, or it has a solution to report. */
  boolean advance(long work, boolean countsOnly) {
    long start = System.nanoTime();
    bound();
    boolean found = descent.advance(work, countsOnly);
    explorer.meter.collect(descent, System.nanoTime() - start);
    return found;
  }

  public double probe(SplittableRandom random) {
    double estimate = descent.probe(random);
    explorer.meter.collect(descent, 0);
    return estimate;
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
    if (explorer.incumbent != null) {
      descent.requireBelow(explorer.incumbent.cost());
    }
  }
}
