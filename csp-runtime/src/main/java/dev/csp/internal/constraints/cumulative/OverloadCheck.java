package dev.csp.internal.constraints.cumulative;

import dev.csp.internal.lcg.Backoff;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.ExplainingPropagator;
import dev.csp.internal.lcg.PropagationEngine;
import java.util.stream.IntStream;

/**
 * Fails where the tasks that must lie in a window need more than it offers; for an alldiff, that is
 * an overfull Hall interval. It costs n², and only speeds up other propagators, so it runs ever
 * more rarely while it finds nothing.
 */
public final class OverloadCheck extends ExplainingPropagator {
  /** For more tasks than this, a quadratic check costs more than it saves. */
  public static final int MAX_TASKS = 200;

  private final Tasks tasks;
  private final int[] byEnd;
  private final Backoff backoff;

  /** The tasks' work and the capacity over all their time must fit a long. */
  public OverloadCheck(PropagationEngine engine, Tasks tasks) {
    super(engine);
    this.tasks = tasks;
    backoff = new Backoff(engine);
    byEnd = IntStream.range(0, tasks.starts.length).toArray();
  }

  @Override
  protected int[] views() {
    return tasks.views();
  }

  @Override
  protected boolean propagate() {
    if (backoff.rests()) {
      return true;
    }
    engine.spend(5L * byEnd.length * byEnd.length);
    sortByEnd();
    for (int start : tasks.starts) {
      if (!fitsFrom(trail.min(start))) {
        return backoff.after(false);
      }
    }
    return backoff.after(true);
  }

  private boolean fitsFrom(long from) {
    long work = 0;
    for (int task : byEnd) {
      if (trail.min(tasks.starts[task]) >= from) {
        work += trail.min(tasks.durations[task]) * trail.min(tasks.demands[task]);
        if (work > trail.max(tasks.capacity) * (end(task) - from)) {
          return fail(from, end(task));
        }
      }
    }
    return true;
  }

  private boolean fail(long from, long to) {
    engine.reason.clear();
    engine.reason.add(trail.strongest(2 * tasks.capacity + 1));
    for (int task : byEnd) {
      if (trail.min(tasks.starts[task]) >= from && end(task) <= to) {
        tasks.addReason(engine, task, from, to - trail.min(tasks.durations[task]));
      }
    }
    return engine.concludeFromReason(BoundLiteral.FALSE);
  }

  /** The order changes little from run to run. */
  private void sortByEnd() {
    for (int i = 1; i < byEnd.length; i++) {
      int task = byEnd[i];
      int k = i;
      for (; k > 0 && end(byEnd[k - 1]) > end(task); k--) {
        byEnd[k] = byEnd[k - 1];
      }
      byEnd[k] = task;
    }
  }

  private long end(int task) {
    return trail.max(tasks.starts[task]) + trail.min(tasks.durations[task]);
  }
}
