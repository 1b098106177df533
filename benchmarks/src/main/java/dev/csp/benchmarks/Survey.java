package dev.csp.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;

/** Tries every setup of each peer on a problem, and saves the fastest for the benchmark. */
final class Survey {
  private static final double FIRST_LIMIT_SECONDS = 20;

  private Survey() {}

  /** A setup is cut off once it has fallen behind the best so far. */
  static void run(Problem problem, Setup.Brand brand) throws IOException {
    double best = FIRST_LIMIT_SECONDS;
    for (Setup setup : setups(problem, brand)) {
      Measurement run = measure(setup, problem, best);
      if (run.answer() != Measurement.STOPPED && run.seconds() < best) {
        System.out.println(problem.name() + " " + setup + " " + run);
        best = run.seconds();
        setup.saveAsBest(problem);
      }
    }
  }

  private static List<Setup> setups(Problem problem, Setup.Brand brand) {
    List<Setup> setups = new ArrayList<>();
    for (int formulation = 0;
        formulation < Formulations.of(problem, problem.warmUpSize()).size();
        formulation++) {
      for (Setup.Consistency consistency :
          problem.hasStrengths()
              ? EnumSet.allOf(Setup.Consistency.class).stream()
                  .sorted(Comparator.reverseOrder())
                  .toList()
              : List.of(Setup.Consistency.VALUE)) {
        for (Setup.Order order : Setup.Order.values()) {
          setups.add(new Setup(brand, formulation, consistency, order));
        }
      }
    }
    return setups;
  }

  /** Some setups make Choco throw a plain Error; those count as too slow. */
  private static Measurement measure(Setup setup, Problem problem, double seconds) {
    try {
      if (setup.brand() == Setup.Brand.CHOCO) {
        setup.solve(problem, problem.warmUpSize(), Duration.ofMillis(200));
      }
      return setup.solve(
          problem, problem.warmUpSize(), Duration.ofMillis((long) (1000 * seconds) + 1));
    } catch (Error failure) {
      System.out.println(problem.name() + " fails with " + setup + ": " + failure.getMessage());
      return new Measurement(Measurement.STOPPED, seconds);
    }
  }
}
