package dev.csp.internal.constraints.cumulative;

import dev.csp.internal.flat.interval.SimpleBound;
import dev.csp.internal.lcg.OverloadCheck;
import dev.csp.internal.lcg.Tasks;
import dev.csp.internal.lcg.encoding.Literals;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import dev.csp.internal.presolve.DisequalityGraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the sets of tasks that disjunctions keep apart pair by pair, so that they too get overload
 * checking.
 */
public final class Machines {
  private static final int MAX_TASKS = 200;

  private final DisequalityGraph pairs = new DisequalityGraph();

  /** For two starts, how long after the first the second must be, if it is later. */
  private final Map<List<Integer>, Long> gaps = new HashMap<>();

  public void note(Term constraint) {
    if (!Forms.is(constraint, Aggregation.ANY, Operator.OR) || constraint.operands().size() != 2) {
      return;
    }
    SimpleBound one = SimpleBound.of(constraint.operands().get(0));
    SimpleBound other = SimpleBound.of(constraint.operands().get(1));
    if (one != null
        && other != null
        && one.x() == other.y()
        && one.y() == other.x()
        && one.scope().length == 2
        && Math.min(one.gap(), other.gap()) > 0) {
      pairs.add(Math.min(one.x(), one.y()), Math.max(one.x(), one.y()));
      Stream.of(one, other)
          .forEach(
              bound ->
                  gaps.put(
                      List.of(bound.y(), bound.x()), Math.min(bound.gap(), Integer.MAX_VALUE)));
    }
  }

  /** A task is as long as its shortest gap. */
  public void post(Literals atoms) {
    for (int[] starts : pairs.cliques(variable -> true)) {
      if (starts.length <= MAX_TASKS) {
        int[] durations =
            IntStream.of(starts).map(start -> atoms.constant(shortestGap(start, starts))).toArray();
        int[] ones = IntStream.of(starts).map(start -> atoms.constant(1)).toArray();
        atoms.kernel.addRule(
            new OverloadCheck(atoms.kernel, new Tasks(starts, durations, ones, ones[0])));
      }
    }
  }

  private long shortestGap(int start, int[] all) {
    return IntStream.of(all)
        .mapToLong(other -> gaps.getOrDefault(List.of(start, other), Long.MAX_VALUE))
        .min()
        .orElseThrow();
  }
}
