package dev.csp.benchmarks;

import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Values;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.solve.CheckpointFile;
import dev.csp.internal.solve.Durable;
import dev.csp.internal.solve.Job;
import dev.csp.internal.solve.Search;
import dev.csp.spark.internal.JobSource;
import dev.csp.spark.internal.Rounds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * What checkpoints and Spark cost on a long count, and a simulation of larger clusters from
 * measured tasks.
 */
final class LongSearches {
  /** What Spark takes to start a task and to end a round, as the simulation assumes it. */
  private static final double LAUNCH_SECONDS = 0.01;

  private static final double BARRIER_SECONDS = 0.1;
  private static final int SIMULATED_CORES = 256;
  private static final Definition QUEENS = Ours.load(Path.of("models/queens.csp"));

  private LongSearches() {}

  static void run(int size) throws IOException {
    measureCheckpoints();
    SparkConf local =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("benchmark")
            .set("spark.ui.enabled", "false")
            .set("spark.log.level", "ERROR");
    try (JavaSparkContext spark =
        new JavaSparkContext(
            local
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1"))) {
      countOnSpark(spark, 14, 2, seconds -> {});
      Measurement threads =
          Measurement.once(() -> Ours.answer(QUEENS, Map.of("N", size), Goal.COUNT, "--threads=2"));
      Ratios.print(
          String.format(
              Locale.ROOT,
              "queens %d on Spark, against %.0f s on two threads",
              size,
              threads.seconds()),
          threads.speedOver(countOnSpark(spark, size, 2, seconds -> {})));
      List<List<Double>> rounds = new ArrayList<>();
      threads.speedOver(countOnSpark(spark, size, SIMULATED_CORES, rounds::add));
      for (int cores : new int[] {64, 1024}) {
        for (int stretch : new int[] {1, 1000}) {
          double time = rounds.stream().mapToDouble(round -> makespan(round, cores, stretch)).sum();
          Ratios.print(
              "simulated efficiency on "
                  + cores
                  + " cores, with tasks "
                  + stretch
                  + " times as long",
              2 * threads.seconds() * stretch / (cores * time));
        }
      }
    }
  }

  /** Saves come 300 times as often as by default, so that their cost shows above the noise. */
  private static void measureCheckpoints() throws IOException {
    Path file = Path.of("target/queens.checkpoint");
    Parameters data = Parameters.of(Map.of("N", 16));
    Map<Boolean, List<Double>> times = new TreeMap<>();
    for (int run = 0; run < 22; run++) {
      Files.deleteIfExists(file);
      try (Search search = new Search(QUEENS, data, Ours.settings("--threads=2"), Goal.COUNT)) {
        if (run % 2 == 1) {
          search.keep(
              new CheckpointFile(
                  file, Duration.ofMillis(100), QUEENS, data, System.err::println, Durable::write));
        }
        search.finish();
        times
            .computeIfAbsent(run % 2 == 1, key -> new ArrayList<>())
            .add((double) search.elapsed().toNanos());
      }
    }
    List<Double> medians =
        times.values().stream()
            .map(runs -> runs.stream().sorted().toList().get(runs.size() / 2))
            .toList();
    Ratios.print(
        "time with a checkpoint every 0.1 s, against none", medians.get(1) / medians.get(0));
  }

  private static Measurement countOnSpark(
      JavaSparkContext spark, int size, int cores, Consumer<List<Double>> timings) {
    JobSource<Values> jobs =
        () ->
            new Job<>(
                QUEENS, Parameters.of(Map.of("N", size)), Settings.plain(null), values -> values);
    return Measurement.once(
        () ->
            new Rounds<>(spark, jobs, Duration.ofSeconds(10), cores, timings)
                .count()
                .longValueExact());
  }

  /** Each task goes to the core that is free first, in Spark's order. */
  private static double makespan(List<Double> tasks, int cores, int stretch) {
    PriorityQueue<Double> freeAt = new PriorityQueue<>(Collections.nCopies(cores, 0.0));
    tasks.forEach(seconds -> freeAt.add(freeAt.remove() + LAUNCH_SECONDS + stretch * seconds));
    return Collections.max(freeAt) + BARRIER_SECONDS;
  }
}
