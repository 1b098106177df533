package dev.csp.spark.internal;

import dev.csp.internal.base.Interval;
import dev.csp.internal.model.Objective;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.solve.Job;
import dev.csp.internal.solve.Search;
import dev.csp.internal.solve.Standing;
import dev.csp.internal.solve.Steering;
import dev.csp.options.Engine;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/**
 * One executor's part of a round: a whole search on one thread, from the best plan so far, for a
 * while. Its report is its only effect, so one that is lost costs only its own time.
 *
 * @param number tells its seed from those of all other attempts
 * @param start the best plan so far; null if there is none
 */
record Attempt(JobSource<?> jobs, int number, Duration budget, @Nullable List<Integer> start)
    implements Serializable {
  /**
   * One in so many searches only locally, which on a large model gives the moves all of its time.
   */
  private static final int LOCAL_PERIOD = 3;

  /**
   * What an attempt has found.
   *
   * @param best null if it has no solution
   * @param isLast whether no further attempt can do better: it has a proof, or a plan that is good
   *     enough, or has met a doubt
   * @param doubt why its end is no proof; null if it is one, or is no end
   */
  record Report(
      @Nullable List<Integer> best,
      long cost,
      List<Long> objectives,
      long lowestCost,
      List<Long> bounds,
      boolean isOptimal,
      boolean isLast,
      @Nullable String doubt,
      long nodes,
      long failures)
      implements Serializable {}

  Report run() {
    Job<?> job = jobs.get();
    Techniques asked = job.settings().techniques();
    boolean isLocal =
        number % LOCAL_PERIOD == LOCAL_PERIOD - 1 && asked.equals(Techniques.AUTO) && start != null;
    Settings settings =
        new Settings(
            1,
            budget,
            job.settings().seed() + number,
            isLocal ? asked.with(Engine.LOCAL) : asked,
            null);
    Steering steering = job.steering().withPatience(null);
    TaskContext task = TaskContext.get();
    try (Search search =
        job.with(settings)
            .with(start == null ? steering : steering.from(Map.of()))
            .search(job.single())) {
      if (start != null) {
        search.inherit(start.stream().mapToInt(Integer::intValue).toArray());
      }
      search.cancelIf(() -> task != null && task.isInterrupted());
      search.finish();
      return reportOf(search, task != null && task.isInterrupted());
    }
  }

  private Report reportOf(Search search, boolean isKilled) {
    Standing end = search.standing();
    int[] best = end.count().signum() == 0 ? null : search.best();
    Objective objective = search.network().objective();
    boolean isLast = !isKilled && (end.stopReason() == null || end.elapsed().compareTo(budget) < 0);
    return new Report(
        best == null ? null : IntStream.of(best).boxed().toList(),
        best == null ? Interval.INFINITY : objective == null ? 0 : objective.costIn(best),
        end.objectives(),
        search.lowestCost(),
        end.bounds(),
        end.isOptimal(),
        isLast,
        isLast ? end.stopReason() : null,
        end.counts().nodes(),
        end.counts().failures());
  }
}
