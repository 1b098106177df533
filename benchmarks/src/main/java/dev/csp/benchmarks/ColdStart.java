package dev.csp.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Each problem in a fresh process, from building the network to the last solution. Ours runs
 * through the launcher, with its class compiled beforehand, and once more as in an application: in
 * a JVM with no options and no class archive of ours.
 */
final class ColdStart {
  /** The median of these leaves out a stray one. A peer's runs are long enough to need one. */
  private static final int RUNS = 3;

  private static final List<String> LAUNCHER = List.of("../csp");
  private static final List<String> PLAIN_JVM =
      List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          "-cp",
          "../target/launcher/lib/*",
          "dev.csp.tools.Main");

  private ColdStart() {}

  static void run(List<Problem> problems) {
    Ratios table = new Ratios("faster peer");
    for (Problem problem : problems) {
      Map<Setup.Brand, Measurement> peers = new EnumMap<>(Setup.Brand.class);
      for (Setup.Brand brand : Setup.Brand.installed()) {
        peers.put(brand, Measurement.cold(Measurement.Contender.valueOf(brand.name()), problem));
      }
      solve(LAUNCHER, problem);
      Measurement plain = median(() -> solve(PLAIN_JVM, problem));
      Measurement whole = median(() -> Measurement.once(() -> solve(LAUNCHER, problem).answer()));
      table.add(
          problem.title(),
          median(() -> solve(LAUNCHER, problem)),
          peers,
          String.format(
              Locale.ROOT,
              "; plain JVM %.3f; whole command %.3f",
              plain.seconds(),
              whole.seconds()));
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

  private static Measurement solve(List<String> program, Problem problem) {
    List<String> command = new ArrayList<>(program);
    command.addAll(List.of("solve", problem.file().toString(), "--threads=1", "--format=json"));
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
