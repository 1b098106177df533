package dev.csp.internal.kernels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Orders variables greedily, so that constraints are closed as early as can be. */
final class SweepOrder {
  /** Large coefficients and small domains only break ties. */
  private static final double TIE = 1e-4;

  private SweepOrder() {}

  static List<Integer> of(SweepModel model) {
    List<Set<Integer>> open =
        model.scopes().filter(scope -> scope.size() > 1).<Set<Integer>>map(HashSet::new).toList();
    Map<Integer, List<Set<Integer>>> scopesOf = new HashMap<>();
    open.forEach(
        scope ->
            scope.forEach(
                variable ->
                    scopesOf.computeIfAbsent(variable, key -> new ArrayList<>()).add(scope)));
    Map<Integer, Double> ties = new LinkedHashMap<>();
    model.variables.forEach(
        variable ->
            ties.put(
                variable,
                TIE
                    * (weight(model, variable)
                        + 1.0 / (double) model.assignments.root.size(variable))));
    List<Integer> order = new ArrayList<>();
    while (!ties.isEmpty()) {
      int best = -1;
      double bestScore = -1;
      for (Map.Entry<Integer, Double> candidate : ties.entrySet()) {
        double score = candidate.getValue();
        for (Set<Integer> scope : scopesOf.getOrDefault(candidate.getKey(), List.of())) {
          score += 1 / Math.pow(scope.size(), 2);
        }
        best = score > bestScore ? candidate.getKey() : best;
        bestScore = Math.max(score, bestScore);
      }
      for (Set<Integer> scope : scopesOf.getOrDefault(best, List.of())) {
        scope.remove(best);
      }
      ties.remove(best);
      order.add(best);
    }
    return order;
  }

  /** The variable's part of each sum's coefficients. */
  private static double weight(SweepModel model, int variable) {
    return model.sums.stream()
        .mapToDouble(
            sum ->
                (double) Math.abs(sum.coefficients().getOrDefault(variable, 0L))
                    / (1
                        + sum.coefficients().values().stream()
                            .mapToDouble(c -> (double) Math.abs(c))
                            .sum()))
        .sum();
  }
}
