package dev.csp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints this solver's speed as ratios to its peers, and fails if two answers differ. */
public final class Benchmark {
  private static final int QUEENS_FOR_THREADS = 16;

  private Benchmark() {}

  /**
   * Takes the names of problems, or none for all; {@code --survey} looks for Choco's best setups,
   * {@code --objectives} optimises, and {@code --files} measures reading and starting up.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (List.of(arguments).equals(List.of("--files"))) {
      Path folder = Files.createDirectories(Path.of("target/files"));
      System.out.println(Reading.run(folder));
      System.out.println(StartUp.run(folder));
      return;
    }
    if (arguments.length > 0 && arguments[0].equals("--objectives")) {
      Optimisation.run(List.of(arguments).subList(1, arguments.length));
      return;
    }
    List<Problem> named =
        Stream.of(arguments).filter(word -> !word.equals("--survey")).map(Problem::named).toList();
    List<Problem> problems = named.isEmpty() ? Problem.ALL : named;
    if (List.of(arguments).contains("--survey")) {
      problems.forEach(Survey::run);
      return;
    }
    compareWithChoco(problems);
    if (named.isEmpty()) {
      Problem queens = Problem.named("queens");
      print(
          "%s: %.2f times the time of the counter by hand",
          queens.title(),
          Measurement.of(Contender.BY_HAND, queens)
              .speedOver(Measurement.of(Contender.CSP, queens)));
      print(
          "%s: the annotated class takes %.2f times the time of the file",
          queens.title(),
          Measurement.of(Contender.CSP, queens)
              .speedOver(Measurement.of(Contender.ANNOTATED, queens)));
      Problem large = queens.withSize(QUEENS_FOR_THREADS);
      print(
          "%s: two threads are %.2f times as fast as one",
          large.title(),
          Measurement.of(Contender.CSP_TWO_THREADS, large)
              .speedOver(Measurement.of(Contender.CSP, large)));
    }
  }

  private static void compareWithChoco(List<Problem> problems)
      throws IOException, InterruptedException {
    print("%-18s %10s %9s %9s %7s", "problem", "answer", "csp s", "Choco s", "ratio");
    double logSum = 0;
    for (Problem problem : problems) {
      Measurement ours = Measurement.of(Contender.CSP, problem);
      Measurement choco = Measurement.of(Contender.CHOCO, problem);
      double ratio = ours.speedOver(choco);
      logSum += Math.log(ratio);
      print(
          "%-18s %10d %9.3f %9.3f %7.1f",
          problem.title(), ours.answer(), ours.seconds(), choco.seconds(), ratio);
    }
    print("geometric mean: %.1f times Choco's speed", Math.exp(logSum / problems.size()));
  }

  @SuppressWarnings(
      "AnnotateFormatMethod") // The annotation would be this module's only use of its library.
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
