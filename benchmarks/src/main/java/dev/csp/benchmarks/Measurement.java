package dev.csp.benchmarks;

import dev.csp.internal.run.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** An answer and the time that it took. */
public record Measurement(long answer, double seconds) {
  /** The answer of a run that met its time limit. */
  static final long STOPPED = Long.MIN_VALUE;

  /** The property that tells a measurement's JVM not to warm up. */
  private static final String COLD = "cold";

  private static final double WARM_UP_SECONDS = 2;
  private static final double MEASURED_SECONDS = 3;

  /** Those that run in a JVM of their own. */
  enum Contender {
    CSP,

    ANNOTATED,
    BY_HAND,
    CHOCO,
    GECODE
  }

  /** The median run after warming up. The options are for this solver. */
  static Measurement of(Contender contender, Problem problem, int size, String... options) {
    return inOwnJvm(List.of(), contender, problem, size, options);
  }

  /** The first run, without warming up. */
  static Measurement cold(Contender contender, Problem problem) {
    return inOwnJvm(List.of("-D" + COLD + "=true"), contender, problem, problem.size());
  }

  private static Measurement inOwnJvm(
      List<String> jvmOptions, Contender contender, Problem problem, int size, String... options) {
    Stream<String> arguments =
        Stream.concat(
            Stream.of(contender.name(), problem.name(), Integer.toString(size)),
            Stream.of(options));
    String[] figures =
        Programs.outputOfJava(jvmOptions, Measurement.class, arguments.toArray(String[]::new))
            .strip()
            .split(" ", 0);
    return new Measurement(Long.parseLong(figures[0]), Double.parseDouble(figures[1]));
  }

  static Measurement once(LongSupplier solver) {
    long start = System.nanoTime();
    long answer = solver.getAsLong();
    return new Measurement(answer, (double) (System.nanoTime() - start) / 1e9);
  }

  /** Repeats a run for some time, and at least once. */
  static Measurement median(Supplier<Measurement> run, double seconds) {
    List<Measurement> runs = new ArrayList<>();
    for (long start = System.nanoTime();
        runs.isEmpty() || (double) (System.nanoTime() - start) < seconds * 1e9; ) {
      runs.add(run.get());
    }
    runs.sort(Comparator.comparingDouble(Measurement::seconds));
    return runs.get((runs.size() - 1) / 2);
  }

  /** How many times as fast this is as another, which must have the same answer. */
  double speedOver(Measurement other) {
    if (answer != other.answer) {
      throw new IllegalStateException("the answers differ: " + answer + " and " + other.answer);
    }
    return other.seconds / seconds;
  }

  /** The JVM of one measurement. Takes the contender, the problem, its size and any options. */
  public static void main(String[] arguments) throws IOException {
    Problem problem = Problem.named(arguments[1]);
    Contender contender = Contender.valueOf(arguments[0]);
    Settings settings = Ours.settings(Arrays.copyOfRange(arguments, 3, arguments.length));
    BiFunction<Integer, Duration, Measurement> run =
        switch (contender) {
          case CSP -> timed(problem.ours(problem.file(), settings));
          case ANNOTATED ->
              timed(
                  problem.ours(
                      Path.of("../examples/src/main/java/com/example/annotated/Queens.java"),
                      settings));
          case BY_HAND -> timed(QueensByHand::count);
          case CHOCO, GECODE ->
              peer(problem, Setup.best(problem, Setup.Brand.valueOf(contender.name())));
        };
    boolean isCold = Boolean.getBoolean(COLD);
    if (contender != Contender.GECODE && !isCold) {
      median(() -> run.apply(problem.warmUpSize(), Duration.ofSeconds(2)), WARM_UP_SECONDS);
    }
    Measurement result =
        median(
            () -> run.apply(Integer.valueOf(arguments[2]), Duration.ofHours(1)),
            isCold ? 0 : MEASURED_SECONDS);
    System.out.println(result.answer + " " + result.seconds);
  }

  private static BiFunction<Integer, Duration, Measurement> timed(IntToLongFunction solver) {
    return (size, limit) -> once(() -> solver.applyAsLong(size));
  }

  private static BiFunction<Integer, Duration, Measurement> peer(Problem problem, Setup setup) {
    return (size, limit) -> setup.solve(problem, size, limit);
  }
}
