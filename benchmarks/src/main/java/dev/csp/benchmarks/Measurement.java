package dev.csp.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;

/** An answer and the median time that it took, measured in a JVM of its own. */
public record Measurement(long answer, double seconds) {
  private static final long WARM_UP_NANOS = 3_000_000_000L;
  private static final long MEASURED_NANOS = 3_000_000_000L;
  private static final int MIN_RUNS = 3;

  static Measurement of(Contender contender, Problem problem)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Measurement.class.getName(),
                contender.name(),
                problem.name(),
                Integer.toString(problem.size()))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String[] figures =
        new String(process.getInputStream().readAllBytes(), UTF_8).strip().split(" ", 0);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(contender + " failed on " + problem.title());
    }
    return new Measurement(Long.parseLong(figures[0]), Double.parseDouble(figures[1]));
  }

  /** How many times as fast this is as another, which must have the same answer. */
  double speedOver(Measurement other) {
    if (answer != other.answer) {
      throw new IllegalStateException("the answers differ: " + answer + " and " + other.answer);
    }
    return other.seconds / seconds;
  }

  /** The JVM of one measurement. Takes the contender, the problem and its size. */
  public static void main(String[] arguments) {
    Problem problem = Problem.named(arguments[1]).withSize(Integer.parseInt(arguments[2]));
    IntToLongFunction solver = Contender.valueOf(arguments[0]).prepare(problem);
    runs(solver, problem.warmUpSize(), WARM_UP_NANOS);
    List<Measurement> runs = runs(solver, problem.size(), MEASURED_NANOS);
    runs.sort(Comparator.comparingDouble(Measurement::seconds));
    Measurement median = runs.get(runs.size() / 2);
    System.out.println(median.answer + " " + median.seconds);
  }

  private static List<Measurement> runs(IntToLongFunction solver, int size, long atLeastNanos) {
    List<Measurement> runs = new ArrayList<>();
    long first = System.nanoTime();
    while (runs.size() < MIN_RUNS || System.nanoTime() - first < atLeastNanos) {
      long start = System.nanoTime();
      long answer = solver.applyAsLong(size);
      runs.add(new Measurement(answer, (System.nanoTime() - start) / 1e9));
    }
    return runs;
  }
}
