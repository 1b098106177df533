package dev.csp.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.Result;
import dev.csp.SolverBuilder;
import dev.csp.Status;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Values;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.interpret.Interpreter;
import dev.csp.processor.internal.source.Source;
import dev.csp.spark.SparkSolver;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.util.TaskCompletionListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Spark must give the local answers. Every socket is on the loopback address, and the UI is off.
 */
class SparkTest {
  private static final String QUEENS =
      "param N = 11; csp main() begin var row[1..N] : {1..N}; constraint { alldiff(row); forall (i in [1..N], j in [i+1..N]: abs(row[i] - row[j]) != j - i) } end";
  private static final String RULER =
      "csp main() begin minimize m[8]; var m[1..8] : {0..64}; constraint { m[1] = 0; forall (i in [2..8]: m[i-1] < m[i]); alldiff([m[j] - m[i] | i in [1..8], j in [i+1..8]]) } end";
  private static final String RING =
      "csp main() begin var c[0..13] : {1..4}; constraint { forall (i in [0..13], k in [1, 3]: c[i] != c[(i + k) mod 14]) } end";
  private static final String PIGEONS =
      "csp main() begin var x[1..9] : {1..16}; constraint { forall (i in [1..9], j in [i+1..9]: abs(x[i] - x[j]) > 1) } end";
  private static final Duration SHORT = Duration.ofMillis(2);
  private static final Map<String, Definition> MODELS = new ConcurrentHashMap<>();
  private static final AtomicInteger FAILURES = new AtomicInteger();

  private static final CountDownLatch STARTED = new CountDownLatch(2);
  private static final CountDownLatch ENDED = new CountDownLatch(2);

  @TempDir Path folder;

  /** What a generated class adds to its builder. */
  private static final class Builder extends SolverBuilder<Builder, Values> {
    Builder(String text) {
      super(
          MODELS.computeIfAbsent(
              text,
              key ->
                  new Interpreter(
                      CheckedModel.of(
                              new Source(key.contains("solve ") ? "test.fzn" : "test.csp", key),
                              Map.of(),
                              Deadline.endless())
                          .model())),
          values -> values);
    }

    @Override
    protected Builder self() {
      return this;
    }
  }

  private static JavaSparkContext context(String master) {
    return context(master, JavaSerializer.class);
  }

  private static JavaSparkContext context(String master, Class<?> serializer) {
    return new JavaSparkContext(
        new SparkConf()
            .set("spark.serializer", serializer.getName())
            .setMaster(master)
            .setAppName("test")
            .set("spark.ui.enabled", "false")
            .set("spark.log.level", "OFF")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.master.rest.enabled", "false")
            .set("spark.executor.memory", "512m"));
  }

  /** Each task's first attempt fails at its end, when it has done all its work. */
  private static SparkSolver<Values> onSpark(
      JavaSparkContext spark, String text, boolean failsOnce) {
    return SparkSolver.of(
        spark,
        () -> {
          TaskContext task = TaskContext.get();
          if (failsOnce && task != null && task.attemptNumber() == 0) {
            task.addTaskCompletionListener(
                (TaskCompletionListener)
                    done -> {
                      FAILURES.incrementAndGet();
                      throw new IllegalStateException("a planned failure");
                    });
          }
          return new Builder(text).build();
        });
  }

  private static void assertLocalAnswers(JavaSparkContext spark, boolean failsOnce) {
    SparkSolver<Values> queens = onSpark(spark, QUEENS, failsOnce).budget(SHORT);
    List<Values> all = new Builder(QUEENS).build().solveAll();
    assertThat(queens.count()).isEqualTo(2680);
    List<Values> collected = queens.solveAll().collect();
    assertThat(collected.size() == all.size() && Set.copyOf(collected).equals(Set.copyOf(all)))
        .isTrue();
    assertThat(
            onSpark(spark, RULER, failsOnce)
                .budget(SHORT.multipliedBy(10))
                .optimise()
                .orElseThrow()
                .array(0, int[].class))
        .endsWith(34);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void localModeGivesTheLocalAnswers(boolean failsOnce) {
    FAILURES.set(0);
    try (JavaSparkContext spark = context("local[2, 3]")) {
      assertLocalAnswers(spark, failsOnce);
      assertThat(onSpark(spark, RING, failsOnce).budget(Duration.ofNanos(1)).count())
          .isEqualTo(new Builder(RING).build().count());
      assertThat(onSpark(spark, PIGEONS, failsOnce).budget(SHORT.multipliedBy(20)).solve())
          .isEmpty();
      assertThat(
              onSpark(spark, QUEENS.replace("11", "40"), failsOnce)
                  .budget(Duration.ofNanos(1))
                  .solve()
                  .orElseThrow()
                  .array(0, int[].class))
          .doesNotHaveDuplicates();
    }
    assertThat(FAILURES.get() > 0).isEqualTo(failsOnce);
  }

  /** Spark's own cluster for tests starts executors from the jars in its home. */
  @Test
  void executorsInProcessesOfTheirOwnGiveThemThroughFailures() throws IOException {
    Path home = Path.of(System.getenv("SPARK_HOME"));
    Files.createDirectories(home.resolve("jars"));
    Files.writeString(home.resolve("RELEASE"), "");
    System.setProperty("spark.test.home", home.toString());
    System.setProperty("spark.executor.extraClassPath", System.getProperty("java.class.path"));
    try (JavaSparkContext spark = context("local-cluster[2, 1, 512]", KryoSerializer.class)) {
      long driver = ProcessHandle.current().pid();
      assertThat(
              spark
                  .parallelize(List.of(1, 2), 2)
                  .map(item -> ProcessHandle.current().pid())
                  .collect())
          .doesNotContain(driver);
      assertLocalAnswers(spark, true);
    }
  }

  /** The driver's own start is too short for a good plan, so the rounds must find it. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void optimiserImprovesInRoundsUpToAProof(boolean failsOnce) {
    FAILURES.set(0);
    try (JavaSparkContext spark = context("local[2, 3]")) {
      Result<Values> result = onSpark(spark, RULER, failsOnce).budget(SHORT).run();

      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.bound()).hasValue(34);
      assertThat(result.solutions().get(0).array(0, int[].class)).endsWith(34);
    }
    assertThat(FAILURES.get() > 0).isEqualTo(failsOnce);
  }

  @Test
  void optimiserKeepsItsBestPlanAtTheTimeLimit() {
    String longRuler = RULER.replace("8", "13").replace("64", "400");
    Duration limit = Duration.ofSeconds(4);
    try (JavaSparkContext spark = context("local[2]")) {
      Result<Values> result =
          SparkSolver.of(spark, () -> new Builder(longRuler).timeLimit(limit).build())
              .budget(Duration.ofSeconds(1))
              .run();

      assertThat(result.isComplete()).isFalse();
      assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(106);
      assertThat(result.solutions().get(0).array(0, int[].class))
          .endsWith((int) result.objective().orElseThrow());
    }
  }

  @Test
  void firstResultThatIsEnoughCancelsTheOthers() throws InterruptedException {
    try (JavaSparkContext spark = context("local[2]")) {
      JavaRDD<Integer> endless =
          spark
              .parallelize(List.of(0, 1), 2)
              .map(
                  number -> {
                    STARTED.countDown();
                    STARTED.await();
                    while (number == 0 && !TaskContext.get().isInterrupted()) {
                      Thread.sleep(5);
                    }
                    ENDED.countDown();
                    return number;
                  });
      assertThat(SparkJobs.collectUntil(endless, number -> number == 1)).containsExactly(1);
      assertThat(ENDED.await(1, TimeUnit.MINUTES)).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {JavaSerializer.class, KryoSerializer.class})
  void generatedSolutionsCanBeCollected(Class<?> serializer) {
    try (JavaSparkContext spark = context("local[2]", serializer)) {
      SparkSolver<QueensSolver.Solution> solver =
          SparkSolver.of(spark, () -> QueensSolver.builder().n(10).build());
      BigInteger count = solver.count();
      JavaRDD<QueensSolver.Solution> all = solver.solveAll();

      assertThat(count).isEqualTo(724);
      assertThat(all.collect()).hasSize(724).contains(solver.solve().orElseThrow());
    }
  }

  @Test
  void labelsSurviveKryo() {
    String colours =
        "type colour = {red, green}; csp main() begin var c : colour; b : boolean; constraint { b <-> c = red } end";
    try (JavaSparkContext spark = context("local[2]", KryoSerializer.class)) {
      assertThat(onSpark(spark, colours, false).solveAll().repartition(3).collect())
          .map(Values::toString)
          .containsExactlyInAnyOrder("Solution[c=red, b=true]", "Solution[c=green, b=false]");
    }
  }

  @Test
  void domainsThatWereCutGiveASolutionButNoProof() {
    String unbounded = "var int: x :: output_var; constraint int_le(2147483640, x); solve ";
    try (JavaSparkContext spark = context("local[2]")) {
      assertThat(onSpark(spark, unbounded + "satisfy;", false).solve()).isPresent();
      assertThat(
              onSpark(spark, unbounded + "minimize x;", false).optimise().orElseThrow().scalar(0))
          .isEqualTo(2147483640);
      assertThatThrownBy(onSpark(spark, unbounded + "satisfy;", false)::count)
          .hasMessageContaining("may need more than 32 bits");
      assertThatThrownBy(onSpark(spark, unbounded + "satisfy;", false)::solveAll)
          .hasMessageContaining("may need more than 32 bits");
      assertThatThrownBy(onSpark(spark, unbounded + "maximize x;", false)::optimise)
          .hasMessageContaining("may need more than 32 bits");
    }
  }

  @Test
  void classesForExecutorsAreThoseOfJava17() {
    CheckedModel model =
        CheckedModel.of(new Source("test.csp", QUEENS), Map.of(), Deadline.endless());

    assertThat(Submit.classesOf(model).values())
        .isNotEmpty()
        .allMatch(bytes -> ByteBuffer.wrap(bytes).getShort(6) == 61);
  }

  @Test
  void entryPointSolvesAModelFile() throws IOException {
    String model = Files.writeString(folder.resolve("queens.csp"), QUEENS).toString();
    StringWriter out = new StringWriter();
    try (JavaSparkContext spark = context("local[2]")) {
      assertThat(
              new Submit(() -> spark, new PrintWriter(out, true))
                  .execute(model, "--set=N=9", "--count"))
          .isZero();
      assertThat(
              new Submit(() -> spark, new PrintWriter(out, true))
                  .execute(model, "--set=N=6", "--output=" + folder.resolve("all")))
          .isZero();
      assertThat(spark.textFile(folder.resolve("all").toString()).collect())
          .hasSize(4)
          .contains("Solution[row=[2, 4, 6, 1, 3, 5]]");
      assertThat(new Submit(() -> spark, new PrintWriter(out, true)).execute(model, "--set=M=6"))
          .isEqualTo(2);
    }
    assertThat(out.toString()).startsWith("352 solutions");
  }
}
