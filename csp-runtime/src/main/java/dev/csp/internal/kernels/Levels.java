package dev.csp.internal.kernels;

import java.util.Arrays;

/** The order of a sweep's variables. */
final class Levels {
  final int[] order;
  private final int[] levels;

  Levels(int[] order, int variableCount) {
    this.order = order;
    levels = new int[variableCount];
    for (int level = 0; level < order.length; level++) {
      levels[order[level]] = level;
    }
  }

  int of(int variable) {
    return levels[variable];
  }

  /** The levels of some variables, rising. */
  int[] of(int[] variables) {
    int[] found = new int[variables.length];
    for (int i = 0; i < found.length; i++) {
      found[i] = levels[variables[i]];
    }
    Arrays.sort(found);
    return found;
  }

  int[] inOrder(int[] variables) {
    int[] sorted = of(variables);
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = order[sorted[i]];
    }
    return sorted;
  }
}
