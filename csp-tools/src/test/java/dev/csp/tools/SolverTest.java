package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.ModelException;
import dev.csp.Result;
import dev.csp.SearchStoppedException;
import dev.csp.Solver;
import dev.csp.SolverBuilder;
import dev.csp.Status;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.network.Version;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.solve.Search;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.interpret.Interpreter;
import dev.csp.processor.internal.source.Source;
import dev.csp.testing.Models;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises of the generated classes and of {@link Solver}. */
@Timeout(120)
class SolverTest {
  private static final String ENDLESS = Models.queens(40);

  @Test
  void solveAllIsSortedWhateverTheThreads() throws Exception {
    SolverBuilder<?, ?> builder = Models.builder(Models.queens(11));
    List<?> alone = builder.threads(1).build().solveAll();

    assertThat(alone).hasSize(2680).isEqualTo(builder.threads(5).build().solveAll());
    assertThat(alone.get(0)).hasToString("Solution[row=[1, 3, 5, 7, 9, 11, 2, 4, 6, 8, 10]]");
  }

  @Test
  void oneSolverServesSeveralThreadsAtOnce() throws Exception {
    Solver<?> solver = Models.builder(Models.queens(10)).threads(3).build();

    assertThat(IntStream.range(0, 16).parallel().mapToObj(i -> solver.count()))
        .containsOnly(BigInteger.valueOf(724));
  }

  @Test
  void timeLimitThrowsWithThePartialResult() throws Exception {
    Solver<?> solver = Models.builder(ENDLESS).threads(3).timeLimit(Duration.ofMillis(300)).build();

    assertThatThrownBy(solver::count)
        .isInstanceOfSatisfying(
            SearchStoppedException.class,
            stopped -> assertThat(stopped.partialResult().isComplete()).isFalse());
    assertThat(solver.run().isComplete()).isFalse();
    assertThat(workers()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "forall (i in [1..2000000000], j in [1..2000000000] where i + j < 0: x = y)",
        "x * x < y * y; y * y < x * x",
      })
  void timeLimitHoldsDuringBuildingAndPropagation(String constraints) {
    Source source = new Source("test.csp", Models.main("x, y : {1..2000000000};", constraints));
    Definition definition =
        new Interpreter(CheckedModel.of(source, Map.of(), new Deadline(Duration.ZERO)).model());
    try (Search search =
        new Search(
            definition, Parameters.NONE, Models.settings("--time-limit=200ms"), Goal.COUNT)) {
      assertThat(search.next()).isNull();
      assertThat(search.stopReason()).isEqualTo("the time limit was reached");
    }
  }

  @Test
  void interruptStopsTheSearchAndStaysSet() throws Exception {
    Solver<?> solver = Models.builder(ENDLESS).threads(3).build();
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              assertThatThrownBy(solver::count)
                  .isInstanceOf(SearchStoppedException.class)
                  .hasMessageContaining("interrupted");
              return Thread.currentThread().isInterrupted();
            });
    Thread caller = new Thread(task);
    caller.start();
    while (workers().isEmpty()) {
      Thread.sleep(5);
    }
    caller.interrupt();

    assertThat(task.get()).isTrue();
    assertThat(workers()).isEmpty();
  }

  @Test
  void closingAStreamEndsItsThreads() throws Exception {
    try (Stream<?> stream = Models.builder(Models.queens(20)).threads(3).build().stream()) {
      assertThat(stream.limit(5000).distinct().count()).isEqualTo(5000);
      assertThat(workers()).isNotEmpty();
    }
    assertThat(workers()).isEmpty();
  }

  @Test
  void runFindsAsManyAsTheModelAsksFor() throws Exception {
    Result<?> result =
        Models.builder("csp main() begin solutions 3; var x : {1..9}; end").build().run();

    assertThat(result.solutions()).hasSize(3);
    assertThat(result.isComplete()).isTrue();
    assertThat(result.status()).isEqualTo(Status.SATISFIABLE);
  }

  @Test
  void stoppedOptimisationIsNeverOptimal() throws Exception {
    String ruler =
        "csp main() begin minimize m[30]; var m[1..30] : {0..3000}; constraint { increasing(m); alldiff([m[j] - m[i] | i in [1..30], j in [i+1..30]]) } end";
    Result<?> result = Models.builder(ruler).timeLimit(Duration.ofSeconds(3)).build().run();

    assertThat(result.status()).isEqualTo(Status.SATISFIABLE);
    assertThat(result.solutions()).hasSize(1);
  }

  @Test
  void neighbourhoodsLeaveTheSearchComplete() {
    Definition knapsack =
        Models.interpreted(
            "csp main() begin maximize sum([(i * i mod 17) * t[i] | i in [1..18]]); var t[1..18] : {0, 1}; constraint { sum([i * t[i] | i in [1..18]]) <= 50 } end");
    int best =
        IntStream.range(0, 1 << 18)
            .filter(
                set -> IntStream.rangeClosed(1, 18).map(i -> i * (set >> (i - 1) & 1)).sum() <= 50)
            .map(
                set ->
                    IntStream.rangeClosed(1, 18).map(i -> i * i % 17 * (set >> (i - 1) & 1)).sum())
            .max()
            .orElseThrow();
    try (Search search =
        new Search(
            knapsack,
            Parameters.NONE,
            new Settings(3, null, 0, Techniques.AUTO, null, 600, 50),
            Goal.BEST)) {
      search.finish();
      assertThat(search.objective()).isEqualTo(best);
    }
  }

  @Test
  void questionsAreAnsweredWithoutRegenerating() throws Exception {
    Solver<?> solver = Models.builder(Models.queens(4)).build();

    assertThat(solver.possibleValues())
        .containsEntry("row[1]", List.of(2, 3))
        .containsEntry("row[2]", List.of(1, 4));
    assertThat(solver.fix("row[1]", 2).solveAll()).hasToString("[Solution[row=[2, 4, 1, 3]]]");
    assertThat(solver.fix("row[1]", 1).explain()).contains("the constraint on row[1]");
    assertThat(solver.explain()).isEmpty();
    assertThat(solver.check(Map.of("row", new int[] {2, 4, 1, 3}))).isEmpty();
    assertThat(solver.check(Map.of("row", new int[] {2, 4, 5, 1})))
        .containsExactly("the domain of row[3]", "test.csp:5, i = 2, j = 3");
  }

  @Test
  void missingParameterFailsAtBuild() throws Exception {
    SolverBuilder<?, ?> builder = Models.builder("param N;\n" + Models.main("x : {1..N};", ""));

    assertThatThrownBy(builder::build)
        .isInstanceOf(ModelException.class)
        .hasMessage("test.csp:1:7: the parameter N has no default and was given no value");
  }

  @Test
  void freeVariablesAreCountedBeyondALong() throws Exception {
    assertThat(Models.builder(Models.main("b[1..200] : boolean;", "")).build().count())
        .isEqualTo(BigInteger.TWO.pow(200));
  }

  @Test
  void codeOfAnotherVersionSaysWhatToDo() {
    assertThatThrownBy(() -> Version.require("0.0.1", "OldSolver"))
        .hasMessageContaining("the same version");
  }

  private static List<String> workers() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.startsWith("csp-worker"))
        .toList();
  }
}
