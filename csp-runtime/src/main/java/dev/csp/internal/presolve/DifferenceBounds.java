package dev.csp.internal.presolve;

import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattener;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Sum;
import dev.csp.internal.flat.interval.SimpleBound;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Narrows each defined {@code x - y} by the chains of inequalities between x and y. In a row of
 * rising variables, that says far more than their domains do.
 */
final class DifferenceBounds implements Rule {
  /** For all searches together, which holds them to about a tenth of a second. */
  private static final int MAX_STEPS = 1_000_000;

  /** For each variable, the bounds that put another at or above it. */
  private final Map<Integer, List<SimpleBound>> edges = new HashMap<>();

  private int stepsLeft = MAX_STEPS;

  @Override
  public void apply(Flattener flattener) {
    FlatModel model = flattener.model();
    List<Integer> differences = new ArrayList<>();
    for (int variable = model.declaredCount(); variable < model.variableCount(); variable++) {
      if (model.definition(variable) instanceof Sum sum && sum.sum().isDifference()) {
        differences.add(variable);
      }
    }
    if (differences.isEmpty()) {
      return;
    }
    for (Expression constraint : model.constraints()) {
      SimpleBound bound = SimpleBound.of(constraint, model);
      if (bound != null && bound.gap() >= 0 && bound.gap() <= Integer.MAX_VALUE) {
        edges.computeIfAbsent(bound.y(), variable -> new ArrayList<>()).add(bound);
      }
    }
    for (int variable : differences) {
      LinearSum sum = model.sumOf(variable);
      int x = sum.variables()[sum.coefficients()[0] > 0 ? 0 : 1];
      int y = sum.variables()[sum.coefficients()[0] > 0 ? 1 : 0];
      gap(y, x)
          .ifPresent(
              gap -> model.restrict(variable, Domain.range(sum.constant() + gap, Long.MAX_VALUE)));
      gap(x, y)
          .ifPresent(
              gap -> model.restrict(variable, Domain.range(Long.MIN_VALUE, sum.constant() - gap)));
    }
  }

  /**
   * The least gap between two variables along the first chain that a breadth-first search finds.
   */
  private Optional<Long> gap(int smaller, int larger) {
    Map<Integer, Long> gaps = new HashMap<>(Map.of(smaller, 0L));
    Deque<Integer> queue = new ArrayDeque<>(List.of(smaller));
    while (!queue.isEmpty() && !gaps.containsKey(larger) && stepsLeft > 0) {
      int variable = queue.remove();
      for (SimpleBound edge : edges.getOrDefault(variable, List.of())) {
        stepsLeft--;
        if (gaps.putIfAbsent(edge.x(), gaps.getOrDefault(variable, 0L) + edge.gap()) == null) {
          queue.add(edge.x());
        }
      }
    }
    return Optional.ofNullable(gaps.get(larger));
  }
}
