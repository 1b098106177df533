package dev.csp.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.Solver;
import dev.csp.SolverBuilder;
import dev.csp.internal.model.Definition;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.options.Engine;
import dev.csp.testing.Family;
import dev.csp.testing.Models;
import dev.csp.testing.RandomModel;
import dev.csp.testing.RandomSettings;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Many models, many solves, and a full heap. The profile {@code stress} raises the number of models
 * to 100,000.
 */
class StressTest {
  private static final int MODELS = Integer.getInteger("csp.models", 200);
  private static final long FIRST_SEED = Long.getLong("csp.seed", 1_000_000);

  /**
   * Compiling takes a hundred times as long as solving, so only one model in so many goes through
   * javac.
   */
  private static final int COMPILED_EVERY = 199;

  private static final List<Family> FAMILIES =
      Stream.of(
              Collections.nCopies(12, Family.MIXED),
              Collections.nCopies(4, Family.GLOBALS),
              List.of(Family.values()))
          .flatMap(List::stream)
          .toList();

  @Test
  void everyEngineAndOptionAgreesWithEnumeration() {
    List<String> faults =
        LongStream.range(FIRST_SEED, FIRST_SEED + MODELS)
            .parallel()
            .mapToObj(StressTest::faultOf)
            .flatMap(Optional::stream)
            .toList();
    assertThat(faults).isEmpty();
  }

  private static Optional<String> faultOf(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    RandomModel model = FAMILIES.get(random.nextInt(FAMILIES.size())).draw(seed);
    Settings settings =
        RandomSettings.draw(
            RandomSettings.COMPLETE_ENGINES.get(
                random.nextInt(RandomSettings.COMPLETE_ENGINES.size())),
            random);
    Goal goal = List.of(Goal.ALL, Goal.COUNT, Goal.solutions(1), Goal.BEST).get(random.nextInt(4));
    String text =
        goal.optimises()
            ? model
                .text()
                .replace(
                    "main() begin",
                    "main() begin maximize " + (seed % 2 == 0 ? "x0;" : "x0 mod 5;"))
            : model.text();
    try {
      Definition definition =
          seed % COMPILED_EVERY == 0 ? Models.compiled(text) : Models.interpreted(text);
      check(
          definition,
          settings,
          goal,
          Set.copyOf(model.solutions()),
          values -> seed % 2 == 0 ? values.get(0) : values.get(0) % 5);
      return Optional.empty();
    } catch (AssertionError | RuntimeException fault) {
      String message = String.valueOf(fault);
      return Optional.of(
          "seed "
              + seed
              + ", "
              + goal
              + ", "
              + settings
              + "\n"
              + text
              + message.substring(0, Math.min(message.length(), 300)));
    }
  }

  private static void check(
      Definition model,
      Settings settings,
      Goal goal,
      Set<List<Integer>> expected,
      ToIntFunction<List<Integer>> objective) {
    if (goal.countsOnly()) {
      assertThat(Models.count(model, settings)).isEqualTo(expected.size());
      return;
    }
    List<List<Integer>> found = Models.solutions(model, settings, goal);
    assertThat(expected.containsAll(found) && Set.copyOf(found).size() == found.size()).isTrue();
    if (goal.optimises()) {
      assertThat(found.stream().mapToInt(objective).max())
          .isEqualTo(expected.stream().mapToInt(objective).max());
    } else {
      assertThat(found.size()).isEqualTo(Math.min(goal.limit(), expected.size()));
    }
  }

  @Test
  @Timeout(300)
  void thousandSolvesInARowAndSixteenAtOnceLeaveNothingBehind()
      throws ReflectiveOperationException, InterruptedException, ExecutionException {
    solveOften(20);
    Set<Thread> threads = Thread.getAllStackTraces().keySet();
    long heap = heapInUse();
    WeakReference<ClassLoader> loader = solveOften(1000);
    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> !threads.contains(thread))
        .noneMatch(thread -> thread.getName().startsWith("csp"));
    assertThat(heapInUse() - heap).isLessThan(4 << 20);
    assertThat(isCollected(loader)).isTrue();
  }

  /** The JIT holds a class while it compiles code that has met it, so one collection may not do. */
  private static boolean isCollected(WeakReference<?> reference) throws InterruptedException {
    for (int attempt = 0; attempt < 100 && !reference.refersTo(null); attempt++) {
      Thread.sleep(100);
      System.gc();
    }
    return reference.refersTo(null);
  }

  /** Returns the loader of the generated class, which nothing holds any more. */
  private static WeakReference<ClassLoader> solveOften(int times)
      throws ReflectiveOperationException, InterruptedException, ExecutionException {
    SolverBuilder<?, ?> builder = Models.builder(Models.queens(10)).threads(3);
    for (int run = 0; run < times; run++) {
      Solver<?> solver = builder.engine(run % 7 == 0 ? Engine.LEARN : Engine.AUTO).build();
      assertThat(
              run % 10 == 1
                  ? solver.count().intValue() == 724
                  : solver.fix("row[1]", 1 + run % 10).solve().isPresent())
          .isTrue();
    }
    Solver<?> shared = builder.engine(Engine.AUTO).build();
    ExecutorService pool = Executors.newFixedThreadPool(16);
    for (Future<Integer> size :
        pool.invokeAll(
            Collections.<Callable<Integer>>nCopies(16, () -> shared.solveAll().size()))) {
      assertThat(size.get()).isEqualTo(724);
    }
    pool.shutdown();
    assertThat(pool.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    return new WeakReference<>(builder.getClass().getClassLoader());
  }

  private static long heapInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  @Test
  void heapThatFillsInSolveAllPointsToStreamAndCount() throws IOException {
    Process process = Models.java("-Xmx48m", TooMany.class.getName()).start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("OutOfMemoryError", "stream()", "count()");
  }

  /** Asks for ten billion solutions at once. */
  static final class TooMany {
    private TooMany() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
      System.out.println(
          Models.builder(Models.main("x[1..10] : {0..9};", "x[1] != x[2]"))
              .build()
              .solveAll()
              .size());
    }
  }
}
