package dev.csp.internal.kernels;

import dev.csp.internal.fd.search.Kernel;
import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.fd.state.Store;

/**
 * A network as the nested loops that one would write by hand: the variables in a fixed order, each
 * with the masks that the earlier ones leave it. It looks little ahead, so its tree is large, but
 * its nodes are the cheapest.
 */
public final class Sweep implements Kernel {
  final int[] variables;
  final Layout layout;
  final Stages stages;
  final long[] data;

  /** For each stage, the stack that it takes from, and its operations for a node. */
  final Frames.Stack[] stacks;

  final int[] operations;

  /** The first level at which each bit is a solution. */
  final int lastLevel;

  Sweep(
      int[] variables,
      Layout layout,
      Stages stages,
      long[] data,
      Frames.Stack[] stacks,
      int[] operations,
      int lastLevel) {
    this.variables = variables;
    this.layout = layout;
    this.stages = stages;
    this.data = data;
    this.stacks = stacks;
    this.operations = operations;
    this.lastLevel = lastLevel;
  }

  /** The size of its code. */
  public int operationCount() {
    int count = 0;
    for (int ofStage : operations) {
      count += ofStage;
    }
    return count;
  }

  @Override
  public KernelSearch newSearch() {
    return new SweepSearch(this);
  }

  @Override
  public boolean recallsCounts() {
    return true;
  }

  @Override
  public int firstOpen(Store store) {
    for (int variable : variables) {
      if (!store.isFixed(variable)) {
        return variable;
      }
    }
    return -1;
  }
}
