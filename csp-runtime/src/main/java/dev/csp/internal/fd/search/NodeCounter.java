package dev.csp.internal.fd.search;

import dev.csp.internal.fd.propagation.Fixpoint;
import dev.csp.internal.fd.state.Memory;
import dev.csp.internal.run.SearchCounts;

/** Counts the nodes of one state, and times a sample of them. */
public final class NodeCounter {
  /** Reading the clock costs as much as a cheap node, so only one node in so many is timed. */
  private static final int NODES_PER_TIMING = 61;

  private final Fixpoint fixpoint;
  private final Memory memory;
  private long nodes;
  private long failures;
  private long handedOverNodes;
  private int untilTiming = NODES_PER_TIMING;
  private long propagationNanos;
  private int deepest;

  NodeCounter(Fixpoint fixpoint, Memory memory) {
    this.fixpoint = fixpoint;
    this.memory = memory;
  }

  public long failures() {
    return failures;
  }

  /** Propagates a new node, and returns whether it lives. */
  boolean propagateNode() {
    nodes++;
    deepest = Math.max(deepest, memory.depth() - 1);
    boolean lives = --untilTiming == 0 ? runTimed() : fixpoint.run();
    failures += lives ? 0 : 1;
    return lives;
  }

  /** Takes over what a search under the current node has done. Its time is all propagation. */
  void collect(KernelSearch search, long nanos) {
    nodes += search.nodes;
    failures += search.failures;
    handedOverNodes += search.nodes;
    propagationNanos += nanos;
    deepest = Math.max(deepest, memory.depth() - 1 + search.deepest);
    long work = search.work;
    search.nodes = 0;
    search.failures = 0;
    search.work = 0;
    fixpoint.workspace().spend(work);
  }

  public SearchCounts counts(double remaining) {
    return new SearchCounts(
        nodes,
        failures,
        fixpoint.revisions() + handedOverNodes,
        fixpoint.workspace().checks(),
        deepest,
        propagationNanos,
        remaining);
  }

  private boolean runTimed() {
    untilTiming = NODES_PER_TIMING;
    long start = System.nanoTime();
    boolean consistent = fixpoint.run();
    propagationNanos += NODES_PER_TIMING * (System.nanoTime() - start);
    return consistent;
  }
}
