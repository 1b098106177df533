package dev.csp.internal.constraints.cumulative;

import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.ExplainingPropagator;
import dev.csp.internal.lcg.PropagationEngine;
import java.util.Arrays;

/**
 * The parts that tasks occupy wherever they start make a profile, and a start is pushed past each
 * stretch that leaves too little. The reason is that some tasks cover that stretch (Schutt, Feydy,
 * Stuckey and Wallace, 2011).
 */
public final class TimeTabling extends ExplainingPropagator {
  /** A time and a task share a long for sorting. This many bits leave a time the 38 of a bound. */
  private static final int TASK_BITS = 25;

  private static final long ANY = BoundLiteral.MAX_MAGNITUDE;

  private final Tasks tasks;

  /** For each task as of the profile: its latest start, earliest end and demand. */
  private final long[] partStarts;

  private final long[] partEnds;
  private final long[] demands;

  /** The times at which the profile changes, and its height after each. */
  private final long[] times;

  private final long[] heights;
  private int size;

  public TimeTabling(PropagationEngine engine, Tasks tasks) {
    super(engine);
    this.tasks = tasks;
    partStarts = new long[tasks.starts.length];
    partEnds = partStarts.clone();
    demands = partStarts.clone();
    times = new long[2 * partStarts.length];
    heights = times.clone();
  }

  @Override
  protected int[] views() {
    return tasks.views();
  }

  @Override
  protected boolean propagate() {
    buildProfile();
    engine.spend(20L * partStarts.length + 20L * size);
    long peak = 0;
    for (int k = 0; k < size - 1; k++) {
      peak = Math.max(peak, heights[k]);
      if (heights[k] > trail.min(tasks.capacity)) {
        long needed = Math.min(heights[k], trail.max(tasks.capacity) + 1);
        long middle = (times[k] + times[k + 1] - 1) >> 1;
        engine.reason.clear();
        explainCover(-1, middle, middle, needed);
        if (!engine.concludeFromReason(BoundLiteral.atLeast(tasks.capacity, needed))) {
          return false;
        }
      }
    }
    for (int task = 0; task < partStarts.length; task++) {
      long room = trail.max(tasks.capacity) - demands[task];
      if (peak > room && !trail.isFixed(tasks.starts[task]) && !push(task, room)) {
        return false;
      }
    }
    return true;
  }

  private void buildProfile() {
    int count = 0;
    for (int task = 0; task < partStarts.length; task++) {
      partStarts[task] = trail.max(tasks.starts[task]);
      partEnds[task] = trail.min(tasks.starts[task]) + trail.min(tasks.durations[task]);
      demands[task] = trail.min(tasks.demands[task]);
      if (partStarts[task] < partEnds[task]) {
        times[count++] = partStarts[task] << TASK_BITS | task;
        times[count++] = partEnds[task] << TASK_BITS | task;
      }
    }
    Arrays.sort(times, 0, count);
    size = 0;
    long height = 0;
    for (int i = 0; i < count; i++) {
      int task = (int) times[i] & ((1 << TASK_BITS) - 1);
      long time = times[i] >> TASK_BITS;
      height += time == partStarts[task] ? demands[task] : -demands[task];
      size += (size > 0 && times[size - 1] == time) ? 0 : 1;
      times[size - 1] = time;
      heights[size - 1] = height;
    }
  }

  private boolean push(int task, long room) {
    int start = tasks.starts[task];
    long duration = trail.min(tasks.durations[task]);
    engine.spend(2L * size);
    for (int k = 0; duration > 0 && k < size - 1 && times[k] < trail.min(start) + duration; k++) {
      if (trail.min(start) < times[k + 1] && blocks(k, task, room)) {
        long from = Math.min(times[k + 1], trail.min(start) + duration) - 1;
        explainBlock(task, from, times[k + 1] - 1, room);
        tasks.addReason(engine, task, from - duration + 1, ANY);
        if (!engine.concludeFromReason(BoundLiteral.atLeast(start, times[k + 1]))) {
          return false;
        }
      }
    }
    for (int k = size - 2; duration > 0 && k >= 0 && trail.max(start) < times[k + 1]; k--) {
      if (times[k] < trail.max(start) + duration && blocks(k, task, room)) {
        long to = Math.max(times[k], trail.max(start));
        explainBlock(task, times[k], to, room);
        tasks.addReason(engine, task, -ANY, to);
        if (!engine.concludeFromReason(BoundLiteral.atMost(start, times[k] - duration))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean blocks(int stretch, int task, long room) {
    return heights[stretch] > room && !covers(task, times[stretch], times[stretch]);
  }

  private boolean covers(int task, long from, long to) {
    return partStarts[task] <= from && to < partEnds[task];
  }

  private void explainBlock(int task, long from, long to, long room) {
    engine.reason.clear();
    engine.reason.add(trail.strongest(2 * tasks.capacity + 1));
    explainCover(task, from, to, room + 1);
  }

  /** Adds tasks but one that cover some times and together need an amount. */
  private void explainCover(int except, long from, long to, long amount) {
    long missing = amount;
    for (int task = 0; task < partStarts.length && missing > 0; task++) {
      if (task != except && demands[task] > 0 && covers(task, from, to)) {
        tasks.addReason(engine, task, to + 1 - trail.min(tasks.durations[task]), from);
        missing -= demands[task];
      }
    }
  }
}
