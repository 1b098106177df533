package dev.csp.internal.constraints.cumulative;

import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Clause;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattener;
import dev.csp.internal.flat.interval.SimpleBound;
import dev.csp.internal.model.Term;
import dev.csp.internal.presolve.DisequalityGraph;
import dev.csp.internal.presolve.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Implies a unary resource for each set of tasks that disjunctions keep apart pair by pair. */
final class DisjunctiveCliques implements Rule {
  private final DisequalityGraph pairs = new DisequalityGraph();

  /** For two starts, how long after the first the second must be, if it is later. */
  private final Map<List<Integer>, Long> gaps = new HashMap<>();

  @Override
  public void apply(Flattener flattener) {
    FlatModel model = flattener.model();
    for (Expression constraint : model.constraints()) {
      if (constraint instanceof Clause clause && clause.literals().length == 2) {
        note(
            SimpleBound.of(model.conditionOf(clause.literals()[0]), model),
            SimpleBound.of(model.conditionOf(clause.literals()[1]), model));
      }
    }
    for (int[] starts : gaps.isEmpty() ? List.<int[]>of() : pairs.cliques()) {
      // A task is as long as its shortest gap.
      IntStream durations =
          IntStream.of(starts)
              .map(start -> flattener.variable(Term.constant(shortestGap(start, starts))));
      int[] arguments = IntStream.concat(IntStream.of(starts), durations).toArray();
      model.implied().add(new Call(new Cumulative(starts.length, true), arguments));
    }
  }

  private void note(@Nullable SimpleBound one, @Nullable SimpleBound other) {
    if (one != null
        && other != null
        && one.x() == other.y()
        && one.y() == other.x()
        && one.scope().length == 2
        && Math.min(one.gap(), other.gap()) > 0) {
      pairs.add(Math.min(one.x(), one.y()), Math.max(one.x(), one.y()));
      gaps.put(List.of(one.y(), one.x()), Math.min(one.gap(), Integer.MAX_VALUE));
      gaps.put(List.of(other.y(), other.x()), Math.min(other.gap(), Integer.MAX_VALUE));
    }
  }

  private long shortestGap(int start, int[] all) {
    return IntStream.of(all)
        .mapToLong(other -> gaps.getOrDefault(List.of(start, other), Long.MAX_VALUE))
        .min()
        .orElseThrow();
  }
}
