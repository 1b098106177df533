package dev.csp.internal.constraints.cumulative;

import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.ExplainingPropagator;
import dev.csp.internal.lcg.PropagationEngine;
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

  int[] views() {
    IntStream amounts =
        IntStream.concat(IntStream.of(durations), IntStream.of(demands))
            .map(variable -> 2 * variable);
    return IntStream.concat(
            IntStream.concat(IntStream.of(ExplainingPropagator.bothViews(starts)), amounts),
            IntStream.of(2 * capacity + 1))
        .toArray();
  }

  /**
   * Adds to the reason that a task starts in a range, and is as long and as demanding as it now
   * must be.
   */
  void addReason(PropagationEngine engine, int task, long earliest, long latest) {
    engine.reason.add(BoundLiteral.atLeast(starts[task], earliest));
    engine.reason.add(BoundLiteral.atMost(starts[task], latest));
    engine.reason.add(engine.trail.strongest(2 * durations[task]));
    engine.reason.add(engine.trail.strongest(2 * demands[task]));
  }
}
