package dev.csp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/** Prints this solver's speed as ratios to its peers, and fails if two answers differ. */
public final class Benchmark {
  private Benchmark() {}

  /**
   * Takes the name of a part, as docs/performance.md lists them, and then that part's arguments.
   */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, ReflectiveOperationException {
    boolean hasPart = arguments.length > 0 && arguments[0].startsWith("--");
    List<String> rest = List.of(arguments).subList(hasPart ? 1 : 0, arguments.length);
    switch (hasPart ? arguments[0] : "--cold") {
      case "--cold" -> ColdStart.run(Problem.named(rest));
      case "--peers" -> compareWithPeers(Problem.named(rest));
      case "--survey" -> survey(Problem.named(rest));
      case "--threads" -> compareWithItself();
      case "--options" -> Problem.named(rest).forEach(Benchmark::compareOptions);
      case "--learning" -> Learning.run(rest);
      case "--objectives" -> Optimisation.run(rest);
      case "--cp-sat" -> CpSatRace.run(rest);
      case "--plans" -> PlanRace.run(rest);
      case "--replan" -> SickLeave.run();
      case "--sudokus" -> Sudokus.run();
      case "--classes" -> LiftedClasses.run(rest);
      case "--large" -> LargeModels.run();
      case "--minizinc" -> MiniZincModels.run();
      case "--checkpoints" -> LongSearches.measureCheckpoints();
      case "--long" -> LongSearches.runOnSpark(rest.isEmpty() ? 18 : Integer.parseInt(rest.get(0)));
      case "--files" -> measureFiles();
      case "--editing" -> Editing.run();
      default -> throw new IllegalArgumentException("there is no part " + arguments[0]);
    }
  }

  private static void compareWithPeers(List<Problem> problems) {
    Ratios table = new Ratios("faster peer");
    for (Problem problem : problems) {
      Map<Setup.Brand, Measurement> peers = new EnumMap<>(Setup.Brand.class);
      Setup.Brand.installed()
          .forEach(
              brand ->
                  peers.put(
                      brand,
                      Measurement.of(
                          Measurement.Contender.valueOf(brand.name()), problem, problem.size())));
      Measurement ours = Measurement.of(Measurement.Contender.CSP, problem, problem.size());
      table.add(problem.title(), ours, peers, "");
    }
    table.finish();
  }

  private static void survey(List<Problem> problems) throws IOException {
    for (Problem problem : problems) {
      for (Setup.Brand brand : Setup.Brand.installed()) {
        Survey.run(problem, brand);
      }
    }
  }

  private static void compareWithItself() {
    Problem queens = Problem.named("queens");
    Measurement file = Measurement.of(Measurement.Contender.CSP, queens, queens.size());
    Ratios.print(
        "time of queens 14, against the counter by hand",
        Measurement.of(Measurement.Contender.BY_HAND, queens, queens.size()).speedOver(file));
    Ratios.print(
        "time of the annotated class, against the file",
        file.speedOver(Measurement.of(Measurement.Contender.ANNOTATED, queens, queens.size())));

    new TreeMap<>(Map.of("queens", 16, "costas", 14, "all-interval", 15))
        .forEach(
            (name, size) -> {
              IntFunction<Measurement> on =
                  threads ->
                      Measurement.of(
                          Measurement.Contender.CSP,
                          Problem.named(name),
                          size,
                          "--threads=" + threads);
              Measurement two = on.apply(2);
              Ratios.print(
                  name + " " + size + ", speed of two threads against one",
                  two.speedOver(on.apply(1)));
              Ratios.print(
                  name + " " + size + ", time of eight threads against two",
                  two.speedOver(on.apply(8)));
            });
  }

  /** An explicit configuration is cut off once it is slower than the default. */
  private static void compareOptions(Problem problem) {
    IntToLongFunction auto = problem.ours(problem.file(), Ours.settings());
    Measurement.median(() -> Measurement.once(() -> auto.applyAsLong(problem.size())), 1);
    Measurement base =
        Measurement.median(() -> Measurement.once(() -> auto.applyAsLong(problem.size())), 0.5);
    List<String> configurations = new ArrayList<>(List.of("--engine=learn"));
    for (String order : List.of("input", "min-domain", "dom-wdeg")) {
      Stream.of("forward", "arc")
          .forEach(
              level -> configurations.add("--variable-order=" + order + " --propagation=" + level));
    }
    double worst = 1;
    String winner = "none";
    for (String configuration : configurations) {
      String limit = " --time-limit=" + (long) (1000 * base.seconds() + 1) + "ms";
      IntToLongFunction explicit =
          problem.ours(problem.file(), Ours.settings((configuration + limit).split(" ", 0)));
      Measurement run =
          Measurement.median(
              () -> Measurement.once(() -> explicit.applyAsLong(problem.size())), 0.4);
      if (run.answer() != Measurement.STOPPED && run.speedOver(base) > worst) {
        worst = run.speedOver(base);
        winner = configuration;
      }
    }
    Ratios.print(
        problem.title() + ", time of auto against a faster configuration (" + winner + ")", worst);
  }

  private static void measureFiles() throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("target/files"));
    System.out.println(Reading.run(folder));
    System.out.println(StartUp.run(folder));
    System.out.println(FlatZincReading.run(folder));
    System.out.println(TableReading.run(folder));
  }
}
