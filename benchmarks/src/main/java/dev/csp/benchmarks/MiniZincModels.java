package dev.csp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The models in {@code benchmarks/minizinc} through the real client, beside Gecode with its own
 * propagators or with MiniZinc's decompositions, whichever is faster.
 */
final class MiniZincModels {
  /** With the configuration that Debian ships, MiniZinc decomposes Gecode's globals. */
  private static final String GECODE =
      Path.of("minizinc/gecode/solver.msc").toAbsolutePath().toString();

  /** The fewest that have a median. */
  private static final int RUNS = 3;

  private MiniZincModels() {}

  static void run() throws IOException {
    Path solvers = Path.of("target/solvers").toAbsolutePath();
    Programs.output("../csp", "minizinc", "--install", "--dir", solvers.toString());
    List<Path> models;
    try (Stream<Path> files = Files.list(Path.of("minizinc"))) {
      models = files.filter(Files::isRegularFile).sorted().toList();
    }
    Ratios table = new Ratios("Gecode");
    for (Path model : models) {
      requireOwnPropagators(model);
      Measurement whole = measure(model, GECODE);
      Measurement decomposed = measure(model, "gecode", "-G", "std");
      Measurement gecode = whole.seconds() < decomposed.seconds() ? whole : decomposed;
      Measurement free = measure(model, solvers + "/csp.msc", "-f");
      table.add(
          String.valueOf(model.getFileName()),
          measure(model, solvers + "/csp.msc"),
          gecode,
          String.format(
              Locale.ROOT,
              "with -f: %.3f s, %.2f; Gecode's globals are %s",
              free.seconds(),
              free.speedOver(gecode),
              gecode.equals(whole) ? "whole" : "decomposed"));
    }
    table.finish();
  }

  /** Each model has a global, and FlatZinc declares those that the solver takes whole. */
  private static void requireOwnPropagators(Path model) {
    String flat =
        Programs.output(
            "minizinc",
            "--solver",
            GECODE,
            "-c",
            "--output-fzn-to-stdout",
            "--no-output-ozn",
            model.toString());
    if (!flat.contains("predicate ")) {
      throw new IllegalStateException("MiniZinc decomposes " + model + " for Gecode");
    }
  }

  private static Measurement measure(Path model, String solver, String... flags) {
    List<Measurement> runs =
        Stream.generate(() -> once(model, solver, flags))
            .limit(RUNS)
            .sorted(Comparator.comparingDouble(Measurement::seconds))
            .toList();
    return runs.get(RUNS / 2);
  }

  /** The time is that of the whole command. A model prints its objective, or else is counted. */
  private static Measurement once(Path model, String solver, String... flags) {
    long start = System.nanoTime();
    String output =
        Programs.output(
            Stream.concat(
                    Stream.of(
                        "minizinc", "--solver", solver, "-a", "-t", "20000", model.toString()),
                    Stream.of(flags))
                .toArray(String[]::new));
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    String count = Long.toString(output.lines().filter("----------"::equals).count());
    if (!output.contains("==========")) {
      return new Measurement(Measurement.STOPPED, Double.POSITIVE_INFINITY);
    }
    return new Measurement(
        Long.parseLong(Programs.last(output, "cost (-?[0-9]+)", count)), seconds);
  }
}
