package dev.csp.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Each problem in a fresh process, from building the network to the last solution. Ours runs
 * through the launcher, with its class compiled beforehand.
 */
final class ColdStart {
  /** The median of these leaves out a stray one. A peer's runs are long enough to need one. */
  private static final int RUNS = 3;

  private ColdStart() {}

  static void run(List<Problem> problems) {
    Ratios table = new Ratios("faster peer");
    for (Problem problem : problems) {
      Map<Setup.Brand, Measurement> peers = new EnumMap<>(Setup.Brand.class);
      for (Setup.Brand brand : Setup.Brand.installed()) {
        peers.put(brand, Measurement.cold(Measurement.Contender.valueOf(brand.name()), problem));
      }
      launched(problem);
      table.add(problem.title(), median(() -> launched(problem)), peers);
    }
    table.finish();
  }

  private static Measurement median(Supplier<Measurement> run) {
    return Stream.generate(run)
        .limit(RUNS)
        .sorted(Comparator.comparingDouble(Measurement::seconds))
        .toList()
        .get(RUNS / 2);
  }

  private static Measurement launched(Problem problem) {
    List<String> command =
        new ArrayList<>(
            List.of("../csp", "solve", problem.file().toString(), "--threads=1", "--format=json"));
    if (problem.size() > 0) {
      command.add("--set=N=" + problem.size());
    }
    if (!problem.optimises()) {
      command.add("--count");
    }
    String output = Programs.output(command.toArray(String[]::new));
    String answer =
        Programs.last(
            output, (problem.optimises() ? "objective" : "count") + "\": *(-?[0-9]+)", "");
    return new Measurement(
        problem.asPeersHaveIt(Long.parseLong(answer)),
        Double.parseDouble(Programs.last(output, "searchSeconds\": *([0-9.]+)", "")));
  }
}
