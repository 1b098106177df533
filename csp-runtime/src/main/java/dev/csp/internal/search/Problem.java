package dev.csp.internal.search;

import dev.csp.internal.network.Deadline;
import dev.csp.internal.network.Network;
import dev.csp.internal.network.Objective;
import dev.csp.internal.network.Term;
import dev.csp.internal.propagation.Tracer;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A built network with what is asked of it.
 *
 * @param origins the place in the source of each constraint, if there is a tracer
 */
record Problem(
    Network network,
    List<Term> constraints,
    IntFunction<String> origins,
    Goal goal,
    Settings settings,
    Deadline deadline,
    @Nullable Tracer tracer,
    PlanCache cache,
    Best best,
    @Nullable Resumption resumption) {
  /** The parts of the tree that are to be searched. */
  List<Task> tasks() {
    return resumption == null ? List.of(Task.ROOT) : resumption.firstTasks();
  }

  /** Whether nothing of the tree is done with yet. */
  boolean isFresh() {
    return tasks().equals(List.of(Task.ROOT));
  }

  /** For an engine that has no tasks of its own: saves the best solution if that is due. */
  void saveIfDue() {
    if (resumption != null && resumption.isDue()) {
      resumption.save(tasks());
    }
  }

  /** Null unless the best solution is wanted. */
  @Nullable Objective objective() {
    return goal.optimises() ? network.objective() : null;
  }

  /** What a solution costs; the same for all if there is no objective. */
  long costOf(int[] solution) {
    Objective objective = objective();
    return objective == null ? 0 : objective.costIn(solution);
  }
}
