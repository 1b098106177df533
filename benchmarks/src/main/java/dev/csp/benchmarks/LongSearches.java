package dev.csp.benchmarks;

import static java.util.Objects.requireNonNull;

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
import java.io.File;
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

  private static final int WARM_UP_SIZE = 16;

  /** An executor runs in a folder of its own, so it is told where the models are. */
  private static final String MODELS = System.getProperty("models", "models");

  private static final Definition QUEENS = Ours.load(Path.of(MODELS, "queens.csp"));

  private LongSearches() {}

  static void runOnSpark(int size) throws IOException {
    Ours.answer(QUEENS, Map.of("N", WARM_UP_SIZE - 1), Goal.COUNT);
    Measurement alone = Measurement.once(() -> Ours.answer(QUEENS, Map.of("N", size), Goal.COUNT));
    System.out.printf(Locale.ROOT, "queens %d on one thread: %.1f s%n", size, alone.seconds());
    try (JavaSparkContext spark = sparkAt("local[2]")) {
      countOnSpark(spark, WARM_UP_SIZE, 2, seconds -> {});
      for (int cores : new int[] {2, 64, 1024}) {
        simulate(spark, size, cores, alone);
      }
    }
    linkJars();
    try (JavaSparkContext spark = sparkAt("local-cluster[2,1,1024]")) {
      countOnSpark(spark, WARM_UP_SIZE, 2, seconds -> {});
      simulate(spark, size, 2, alone);
    }
  }

  private static JavaSparkContext sparkAt(String master) {
    return new JavaSparkContext(
        new SparkConf()
            .setMaster(master)
            .setAppName("benchmark")
            .set("spark.ui.enabled", "false")
            .set("spark.log.level", "ERROR")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set(
                "spark.executor.extraJavaOptions",
                "\"-Dmodels=" + Path.of(MODELS).toAbsolutePath() + "\"")
            .set("spark.executor.extraClassPath", System.getProperty("java.class.path")));
  }

  /**
   * A worker starts its executors from the jars of a Spark installation, for which these links
   * stand in.
   */
  private static void linkJars() throws IOException {
    Path jars =
        Files.createDirectories(Path.of(requireNonNull(System.getenv("SPARK_HOME")), "jars"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, 0)) {
      Path link = jars.resolve(Path.of(entry).getFileName());
      if (entry.endsWith(".jar")) {
        Files.deleteIfExists(link);
        Files.createSymbolicLink(link, Path.of(entry));
      }
    }
  }

  /** Splits a count for some cores, runs it on two, and replays the times of its tasks on all. */
  private static void simulate(JavaSparkContext spark, int size, int cores, Measurement alone) {
    List<List<Double>> rounds = new ArrayList<>();
    Measurement real = countOnSpark(spark, size, cores, rounds::add);
    String title = spark.master() + ", " + cores + " cores: ";
    Ratios.print(title + "measured efficiency on two", real.speedOver(alone) / 2);
    for (int stretch : new int[] {1, 10, 1000}) {
      double time = rounds.stream().mapToDouble(round -> makespan(round, cores, stretch)).sum();
      Ratios.print(
          title + "simulated efficiency with tasks " + stretch + " times as long",
          alone.seconds() * stretch / (cores * time));
    }
  }

  /** Saves come 300 times as often as by default, so that their cost shows above the noise. */
  static void measureCheckpoints() throws IOException {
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
