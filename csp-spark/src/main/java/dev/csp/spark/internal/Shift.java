package dev.csp.spark.internal;

import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.run.Goal;
import dev.csp.internal.solve.Journal;
import dev.csp.internal.solve.Search;
import dev.csp.internal.solve.Snapshot;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/**
 * One stretch of work on a snapshot: it searches until the budget is spent, and returns the
 * snapshot that is left. That return value is its only effect, so a task that Spark runs twice
 * still counts once.
 *
 * @param pieces what is left is split into so many tasks
 */
record Shift(JobSource<?> jobs, long limit, Yield wanted, Duration budget, int pieces)
    implements Serializable {
  /** What is wanted of a task. */
  enum Yield {
    SOLUTIONS,
    /** The number of its own solutions. */
    OWN_COUNT,
    /** A count that is right only in the sum over all tasks. */
    PART_OF_COUNT
  }

  Shift(JobSource<?> jobs, Goal goal, Duration budget, int pieces) {
    this(
        jobs,
        goal.limit(),
        goal.countsOnly() ? Yield.PART_OF_COUNT : Yield.SOLUTIONS,
        budget,
        pieces);
  }

  /** The cost is that of the best solution, if the snapshot has one. */
  record Report(Snapshot snapshot, long cost, double seconds) implements Serializable {}

  /** A null start is the whole search. */
  Report run(@Nullable Snapshot start) {
    long begin = System.nanoTime();
    Recorder recorder = new Recorder(start);
    try (Search search = jobs.get().forTasks().search(new Goal(limit, wanted != Yield.SOLUTIONS))) {
      search.keep(recorder);
      search.finish();
      Snapshot end = recorder.latest;
      if (end == null || (!recorder.isOver && search.stopReason() != null)) {
        throw new IllegalStateException("a task was stopped: " + search.stopReason());
      }
      Objective objective = search.network().objective();
      List<Integer> best = end.best();
      long cost =
          (best == null || objective == null)
              ? 0
              : objective.costIn(best.stream().mapToInt(Integer::intValue).toArray());
      return new Report(end, cost, (double) (System.nanoTime() - begin) / 1e9);
    }
  }

  /** Is due at the end of the budget, and when Spark wants the task gone. */
  private final class Recorder implements Journal {
    private final @Nullable Snapshot start;
    private final @Nullable TaskContext task = TaskContext.get();
    private long firstAskedAt;
    private int timesAsked;
    @Nullable Snapshot latest;
    boolean isOver;

    Recorder(@Nullable Snapshot start) {
      this.start = start;
    }

    @Override
    public @Nullable Snapshot open(Network network, Goal goal) {
      return start;
    }

    /**
     * The budget starts with the search itself, so that a model that is slow to plan still gets
     * somewhere.
     */
    @Override
    public boolean isDue() {
      firstAskedAt = timesAsked++ == 0 ? System.nanoTime() : firstAskedAt;
      boolean isSpent =
          budget.isZero()
              || (timesAsked > 2 && System.nanoTime() - firstAskedAt >= budget.toNanos());
      isOver = isSpent || (task != null && task.isInterrupted());
      return isOver;
    }

    @Override
    public boolean save(Snapshot snapshot) {
      latest = snapshot;
      return false;
    }

    @Override
    public boolean isWhole() {
      return false;
    }

    @Override
    public boolean isSummed() {
      return wanted == Yield.PART_OF_COUNT;
    }

    @Override
    public int wantedTasks() {
      return pieces;
    }
  }
}
