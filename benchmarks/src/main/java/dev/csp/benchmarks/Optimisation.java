package dev.csp.benchmarks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.solve.Search;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.BlackBoxConfigurator;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** The problems with an objective, on one thread. Choco gets the best of three searches. */
final class Optimisation {
  private static final Duration LIMIT = Duration.ofSeconds(10);
  private static final Duration WARM_UP = Duration.ofSeconds(2);
  private static final String EXAMPLES = "../examples/src/main/";

  private record Case(
      String name,
      String model,
      String data,
      boolean maximizes,
      Function<ChocoOptimisation, IntVar[]> choco) {}

  private record Run(@Nullable Long objective, boolean isProved, double seconds) {
    @Override
    public String toString() {
      return objective
          + (isProved ? String.format(Locale.ROOT, ", proved in %.3f s", seconds) : ", not proved");
    }
  }

  private enum Strategy {
    INPUT,
    DOM_WDEG,
    DEFAULT_WITH_RESTARTS
  }

  private static final List<Case> CASES =
      List.of(
          new Case(
              "tour 17", "models/tour.csp", "models/tour.json", false, ChocoOptimisation::tour),
          new Case(
              "roster",
              EXAMPLES + "java/com/example/annotated/Roster.java",
              EXAMPLES + "data/roster.json",
              false,
              ChocoOptimisation::roster),
          new Case(
              "exams",
              EXAMPLES + "csp/exams.csp",
              EXAMPLES + "data/exams.json",
              false,
              ChocoOptimisation::exams),
          new Case(
              "bicycle",
              EXAMPLES + "csp/bicycle.csp",
              EXAMPLES + "data/bicycle.json",
              true,
              ChocoOptimisation::configurator));

  private Optimisation() {}

  static void run(List<String> names) throws IOException {
    for (Case problem :
        CASES.stream()
            .filter(known -> names.isEmpty() || names.stream().anyMatch(known.name::startsWith))
            .toList()) {
      Map<String, Object> data =
          new ObjectMapper().readValue(new File(problem.data), new TypeReference<>() {});
      Definition model = Ours.load(Path.of(problem.model));
      Run ours = warmed(limit -> ours(model, data, limit));
      Comparator<Run> better =
          Comparator.comparing(
              Run::objective,
              Comparator.nullsLast(
                  problem.maximizes
                      ? Comparator.<Long>reverseOrder()
                      : Comparator.<Long>naturalOrder()));
      Run choco =
          Stream.of(Strategy.values())
              .map(strategy -> warmed(limit -> choco(problem, data, strategy, limit)))
              .min(better.thenComparing(Run::seconds))
              .orElseThrow();
      if ((ours.isProved && better.compare(choco, ours) < 0)
          || (choco.isProved && better.compare(ours, choco) < 0)) {
        throw new IllegalStateException(
            "the answers differ on " + problem.name + ": " + ours + " and " + choco);
      }
      System.out.printf(Locale.ROOT, "%-10s csp: %-28s Choco: %s%n", problem.name, ours, choco);
    }
  }

  private static Run warmed(Function<Duration, Run> solver) {
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP.toNanos(); ) {
      requireNonNull(solver.apply(WARM_UP));
    }
    return solver.apply(LIMIT);
  }

  private static Run ours(Definition model, Map<String, Object> data, Duration limit) {
    try (Search search = new Search(model, Parameters.of(data), Settings.plain(limit), Goal.BEST)) {
      search.finish();
      return new Run(
          search.objective(),
          search.stopReason() == null,
          (double) search.elapsed().toNanos() / 1e9);
    }
  }

  private static Run choco(
      Case problem, Map<String, Object> data, Strategy strategy, Duration limit) {
    long start = System.nanoTime();
    Model model = new Model(SettingsBuilder.prod());
    IntVar[] decisions = problem.choco.apply(new ChocoOptimisation(model, data));
    Solver solver = model.getSolver();
    switch (strategy) {
      case INPUT ->
          solver.setSearch(
              org.chocosolver.solver.search.strategy.Search.inputOrderLBSearch(decisions));
      case DOM_WDEG ->
          solver.setSearch(
              org.chocosolver.solver.search.strategy.Search.domOverWDegSearch(decisions));
      case DEFAULT_WITH_RESTARTS -> BlackBoxConfigurator.forCOP().make(model);
    }
    solver.limitTime(limit.toMillis());
    Long best = null;
    while (solver.solve()) {
      best = solver.getBestSolutionValue().longValue();
    }
    return new Run(best, !solver.isStopCriterionMet(), (double) (System.nanoTime() - start) / 1e9);
  }
}
