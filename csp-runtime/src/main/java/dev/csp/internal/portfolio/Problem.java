package dev.csp.internal.portfolio;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.fd.search.Task;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Incumbent;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Tracer;
import dev.csp.internal.solve.Resumption;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A built network with what is asked of it.
 *
 * @param origins the place in the source of each constraint, if there is a tracer
 */
public record Problem(
    Network network,
    List<Term> constraints,
    IntFunction<String> origins,
    Goal goal,
    Settings settings,
    Deadline deadline,
    @Nullable Tracer tracer,
    PlanCache cache,
    Incumbent best,
    @Nullable Resumption resumption) {
  /** The parts of the tree that are to be searched. */
  public List<Task> tasks() {
    return resumption == null ? List.of(Task.ROOT) : resumption.firstTasks();
  }

  /** Whether nothing of the tree is done with yet. */
  public boolean isFresh() {
    return tasks().equals(List.of(Task.ROOT));
  }

  /** For an engine that has no tasks of its own: saves the best solution if that is due. */
  void saveIfDue() {
    if (resumption != null && resumption.isDue()) {
      resumption.save(tasks());
    }
  }

  /** Null unless the best solution is wanted. */
  public @Nullable Objective objective() {
    return goal.optimises() ? network.objective() : null;
  }

  /** What a solution costs; the same for all if there is no objective. */
  public long costOf(int[] solution) {
    Objective objective = objective();
    return objective == null ? 0 : objective.costIn(solution);
  }
}
