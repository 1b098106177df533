package dev.csp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The models in {@code benchmarks/minizinc} through the real client, beside Gecode with its own
 * propagators.
 */
final class MiniZincModels {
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
      Measurement gecode = measure(model, "gecode", "-G", "std", "-I", "minizinc/gecode");
      Measurement free = measure(model, solvers + "/csp.msc", "-f");
      table.add(
          String.valueOf(model.getFileName()),
          measure(model, solvers + "/csp.msc"),
          gecode,
          String.format(
              Locale.ROOT, "with -f: %.3f s, %.2f", free.seconds(), free.speedOver(gecode)));
    }
    table.finish();
  }

  /**
   * The time is the solver's own, in a fresh process. A model prints its objective, or else is
   * counted.
   */
  private static Measurement measure(Path model, String solver, String... flags) {
    String output =
        Programs.output(
            Stream.concat(
                    Stream.of(
                        "minizinc",
                        "--solver",
                        solver,
                        "-a",
                        "-s",
                        "-t",
                        "20000",
                        model.toString()),
                    Stream.of(flags))
                .toArray(String[]::new));
    String count = Long.toString(output.lines().filter("----------"::equals).count());
    if (!output.contains("==========")) {
      throw new IllegalStateException(solver + " did not finish " + model + " in 20 seconds");
    }
    return new Measurement(
        Long.parseLong(Programs.last(output, "cost (-?[0-9]+)", count)),
        Double.parseDouble(Programs.last(output, "solveTime=(\\S+)", "")));
  }
}
