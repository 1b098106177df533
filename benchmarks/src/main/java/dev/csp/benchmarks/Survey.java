package dev.csp.benchmarks;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Tries every setup of Choco on a problem, to find the one that the benchmark should use. */
final class Survey {
  private static final Duration FIRST_LIMIT = Duration.ofSeconds(60);

  private Survey() {}

  /** A setup is cut off soon after it has fallen behind the best so far. */
  static void run(Problem problem) {
    Duration limit = FIRST_LIMIT;

    for (ChocoSetup setup : ChocoSetup.allFor(problem.name())) {
      answer(setup, problem, Duration.ofMillis(300));
      long start = System.nanoTime();
      long answer = answer(setup, problem, limit);
      Duration time = Duration.ofNanos(System.nanoTime() - start);
      if (answer >= 0) {
        System.out.printf(
            Locale.ROOT, "%-14s %8d ms %8d  %s%n", problem.name(), time.toMillis(), answer, setup);
        limit = Collections.min(List.of(limit, time.plus(time.dividedBy(2))));
      }
    }
  }

  /** Some setups make Choco throw a plain Error; those count as too slow. */
  private static long answer(ChocoSetup setup, Problem problem, Duration limit) {
    try {
      return setup.solve(problem.name(), problem.warmUpSize(), limit);
    } catch (Error failure) {
      System.out.println(problem.name() + " fails with " + setup + ": " + failure.getMessage());
      return -1;
    }
  }
}
