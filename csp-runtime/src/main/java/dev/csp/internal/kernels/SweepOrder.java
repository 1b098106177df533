package dev.csp.internal.kernels;

import dev.csp.internal.base.LongList;
import dev.csp.internal.fd.state.Store;
import java.util.List;
import java.util.Map;

/** Orders variables greedily, so that constraints are closed as early as can be. */
final class SweepOrder {
  /** Large coefficients and small domains only break ties. */
  private static final double TIE = 1e-4;

  private SweepOrder() {}

  static int[] of(SweepModel model) {
    Store root = model.assignments.root;
    int count = root.layout().variableCount();
    List<int[]> scopes = model.scopes();
    int[] open = new int[scopes.size()];
    LongList[] scopesOf = new LongList[count];
    double[] scores = weights(model, count);
    for (int variable : model.variables) {
      scopesOf[variable] = new LongList();
      scores[variable] = TIE * (scores[variable] + 1.0 / (double) root.size(variable));
    }
    for (int number = 0; number < open.length; number++) {
      int[] scope = scopes.get(number);
      open[number] = scope.length;
      for (int i = 0; scope.length > 1 && i < scope.length; i++) {
        scopesOf[scope[i]].add(number);
        scores[scope[i]] += pull(scope.length);
      }
    }
    int[] order = new int[model.variables.length];
    for (int level = 0; level < order.length; level++) {
      int best = bestOf(model.variables, scores);
      order[level] = best;
      scores[best] = Double.NEGATIVE_INFINITY;
      for (int number : scopesOf[best].toInts()) {
        double gain = --open[number] == 0 ? 0 : pull(open[number]) - pull(open[number] + 1);
        for (int variable : scopes.get(number)) {
          scores[variable] += gain;
        }
      }
    }
    return order;
  }

  /** The first of the best, where rounding errors make no difference. */
  private static int bestOf(int[] variables, double[] scores) {
    int best = variables[0];
    for (int variable : variables) {
      best = scores[variable] > scores[best] + TIE * TIE * TIE ? variable : best;
    }
    return best;
  }

  /** What a constraint with so many open variables adds to the score of each. */
  private static double pull(int open) {
    return 1.0 / ((double) open * open);
  }

  /** Each variable's parts of the sums' coefficients. */
  private static double[] weights(SweepModel model, int count) {
    double[] weights = new double[count];
    for (SweepModel.Sum sum : model.sums) {
      double total = 1;
      for (long coefficient : sum.coefficients().values()) {
        total += (double) Math.abs(coefficient);
      }
      for (Map.Entry<Integer, Long> term : sum.coefficients().entrySet()) {
        weights[term.getKey()] += (double) Math.abs(term.getValue()) / total;
      }
    }
    return weights;
  }
}
