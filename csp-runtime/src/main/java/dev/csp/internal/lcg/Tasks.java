package dev.csp.internal.lcg;

import java.util.stream.IntStream;

/** The variables of tasks on a resource. No duration and no demand is negative. */
public final class Tasks {
  final int[] starts;
  final int[] durations;
  final int[] demands;
  final int capacity;

  public Tasks(int[] starts, int[] durations, int[] demands, int capacity) {
    this.starts = starts;
    this.durations = durations;
    this.demands = demands;
    this.capacity = capacity;
  }

  IntStream views() {
    IntStream amounts =
        IntStream.concat(IntStream.of(durations), IntStream.of(demands))
            .map(variable -> 2 * variable);
    return IntStream.concat(
        IntStream.concat(ExplainingPropagator.bothViews(starts), amounts),
        IntStream.of(2 * capacity + 1));
  }

  /**
   * Adds to the draft that a task starts in a range, and is as long and as demanding as it now must
   * be.
   */
  void draft(PropagationEngine kernel, int task, long earliest, long latest) {
    kernel.draft.add(BoundLiteral.atLeast(starts[task], earliest));
    kernel.draft.add(BoundLiteral.atMost(starts[task], latest));
    kernel.draft.add(kernel.trail.lows[2 * durations[task]]);
    kernel.draft.add(kernel.trail.lows[2 * demands[task]]);
  }
}
