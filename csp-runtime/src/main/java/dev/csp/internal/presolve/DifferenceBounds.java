package dev.csp.internal.presolve;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The constraints {@code x < y} and {@code x <= y}, whose chains bound a difference better than
 * domains do.
 */
public final class DifferenceBounds {
  private static final int MAX_STEPS = 1_000_000;

  private record Edge(int larger, int gap) {}

  private final Map<Integer, List<Edge>> edges = new HashMap<>();
  private int stepsLeft = MAX_STEPS;

  /** Takes note of a constraint if it orders two variables. */
  public void note(Term constraint) {
    if (constraint instanceof Term.Application application
        && application.shape() instanceof Operator operator
        && operator.isComparison()
        && constraint.operands().get(0) instanceof Term.Variable left
        && constraint.operands().get(1) instanceof Term.Variable right) {
      switch (operator) {
        case LESS -> add(left, right, 1);
        case AT_MOST -> add(left, right, 0);
        case GREATER -> add(right, left, 1);
        case AT_LEAST -> add(right, left, 0);
        default -> {}
      }
    }
  }

  /**
   * The values that the orderings allow a term; all, unless it is a difference of two variables.
   */
  public Domain allowed(Term term) {
    if (term instanceof Term.Application application
        && application.shape() == Operator.SUBTRACT
        && term.operands().get(0) instanceof Term.Variable left
        && term.operands().get(1) instanceof Term.Variable right) {
      return Domain.range(gap(right.index(), left.index()), -gap(left.index(), right.index()));
    }
    return Domain.EMPTY.complement();
  }

  private void add(Term.Variable smaller, Term.Variable larger, int gap) {
    edges
        .computeIfAbsent(smaller.index(), variable -> new ArrayList<>())
        .add(new Edge(larger.index(), gap));
  }

  /** The gap along the first chain that a breadth-first search finds, within a budget for all. */
  private long gap(int smaller, int larger) {
    Map<Integer, Long> gaps = new HashMap<>(Map.of(smaller, 0L));
    Deque<Integer> queue = new ArrayDeque<>(List.of(smaller));
    while (!queue.isEmpty() && !gaps.containsKey(larger) && stepsLeft > 0) {
      int variable = queue.remove();
      for (Edge edge : edges.getOrDefault(variable, List.of())) {
        stepsLeft--;
        if (gaps.putIfAbsent(edge.larger, gaps.getOrDefault(variable, 0L) + edge.gap) == null) {
          queue.add(edge.larger);
        }
      }
    }
    return gaps.getOrDefault(larger, -Interval.INFINITY);
  }
}
