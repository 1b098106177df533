package dev.csp.internal.kernels;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The order of a sweep's variables. */
final class Levels {
  final int[] order;
  private final int[] levels;

  Levels(List<Integer> variables) {
    order = variables.stream().mapToInt(Integer::intValue).toArray();
    levels = new int[Collections.max(variables) + 1];
    IntStream.range(0, order.length).forEach(level -> levels[order[level]] = level);
  }

  int of(int variable) {
    return levels[variable];
  }

  /** The cell of a variable's bit. */
  int bitOf(int variable) {
    return Script.bitOf(levels[variable]);
  }

  int[] inOrder(Collection<Integer> variables) {
    return variables.stream().mapToInt(this::of).sorted().map(level -> order[level]).toArray();
  }
}
