package dev.csp.internal.kernels;

import dev.csp.internal.fd.search.Kernel;
import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.fd.state.Store;
import java.util.stream.IntStream;

/**
 * A network as the nested loops that one would write by hand: the variables in a fixed order, each
 * with the masks that the earlier ones leave it. It looks little ahead, so its tree is large, but
 * its nodes are the cheapest.
 */
final class Sweep implements Kernel {
  final int[] variables;
  final Layout layout;
  final Stages stages;
  final long[] data;

  /** For each stage, the stack that it takes from, and the calls that it makes for a node. */
  final Frames.Stack[] stacks;

  final int[] calls;

  /** The first level at which each bit is a solution. */
  final int lastLevel;

  Sweep(
      int[] variables,
      Layout layout,
      Stages stages,
      long[] data,
      Frames.Stack[] stacks,
      int[] calls,
      int lastLevel) {
    this.variables = variables;
    this.layout = layout;
    this.stages = stages;
    this.data = data;
    this.stacks = stacks;
    this.calls = calls;
    this.lastLevel = lastLevel;
  }

  @Override
  public KernelSearch newSearch() {
    return new SweepSearch(this);
  }

  @Override
  public int firstOpen(Store store) {
    return IntStream.of(variables)
        .filter(variable -> !store.isFixed(variable))
        .findFirst()
        .orElse(-1);
  }
}
