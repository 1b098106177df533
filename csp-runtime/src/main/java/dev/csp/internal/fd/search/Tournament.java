package dev.csp.internal.fd.search;

import java.util.function.IntToDoubleFunction;

/**
 * The variable with the lowest score in a large network: a binary tree of winners that is mended
 * for each touched variable, at a logarithmic cost, in place of a scan of them all.
 */
final class Tournament {
  private final double[] scores;
  private final int[] winners;
  private final int leafCount;

  Tournament(int variableCount, IntToDoubleFunction score) {
    leafCount = Integer.highestOneBit(2 * Math.max(variableCount, 2) - 1);
    scores = new double[leafCount];
    winners = new int[2 * leafCount];
    for (int variable = 0; variable < leafCount; variable++) {
      scores[variable] =
          variable < variableCount ? score.applyAsDouble(variable) : Double.POSITIVE_INFINITY;
      winners[leafCount + variable] = variable;
    }
    for (int node = leafCount - 1; node > 0; node--) {
      play(node);
    }
  }

  /** The variable with the lowest finite score, the first among equals; or -1. */
  int winner() {
    return scores[winners[1]] == Double.POSITIVE_INFINITY ? -1 : winners[1];
  }

  void update(int variable, double score) {
    if (scores[variable] == score) {
      return;
    }
    scores[variable] = score;
    for (int node = (leafCount + variable) / 2; node > 0; node /= 2) {
      int before = winners[node];
      play(node);
      if (winners[node] == before && before != variable) {
        return;
      }
    }
  }

  private void play(int node) {
    int left = winners[2 * node];
    int right = winners[2 * node + 1];
    winners[node] = scores[left] <= scores[right] ? left : right;
  }
}
