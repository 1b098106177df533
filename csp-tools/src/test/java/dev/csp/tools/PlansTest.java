package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.ModelException;
import dev.csp.Progress;
import dev.csp.Result;
import dev.csp.Solver;
import dev.csp.SolverBuilder;
import dev.csp.Status;
import dev.csp.options.Engine;
import dev.csp.testing.Models;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Starting from a plan, stopping at a good one, and being told of the progress. */
@Timeout(120)
class PlansTest {
  /** A quadratic assignment that no search proves soon. */
  private static final String HARD =
      """
      param N = 30;
      csp main() begin
        minimize 1000 + sum([(i * j mod 7) * abs(at[i] - at[j]) | i in [1..N], j in [i+1..N]]);
        var at[1..N] : {1..N};
        constraint { alldiff(at) }
      end
      """;

  private static final String GRID =
      Models.main("g[1..2, 1..3] : {1..3};", "alldiff(g[1, 1..3]); alldiff(g[2, 1..3])");

  @Test
  void patienceEndsASearchAsCompleteButNotAsOptimal() throws Exception {
    Solver<?> solver = Models.builder(HARD).build().patience(Duration.ofMillis(200));

    Result<?> result = solver.run();

    assertThat(result.isComplete()).isTrue();
    assertThat(result.status()).isEqualTo(Status.SATISFIABLE);
    assertThat(result.bound().orElseThrow()).isLessThan(result.objective().orElseThrow());
    assertThat(solver.solve()).isPresent();
  }

  @Test
  void gapEndsASearchOnceTheBoundIsNear() throws Exception {
    Result<?> result =
        Models.builder(HARD.replace("1000 +", "1000000 +")).threads(1).build().gap(0.05).run();

    assertThat(result.status()).isEqualTo(Status.SATISFIABLE);
    assertThat((double) result.bound().orElseThrow())
        .isGreaterThan(0.95 * (double) result.objective().orElseThrow());
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "PROPAGATE", "LEARN", "LOCAL"})
  void resultIsNeverWorseThanAValidStart(Engine engine) throws Exception {
    startsFromItsOwnResult(Models.builder(HARD).threads(1), engine);
  }

  private static <S> void startsFromItsOwnResult(SolverBuilder<?, S> builder, Engine engine) {
    Result<S> good = builder.build().patience(Duration.ofMillis(300)).run();

    Result<S> again =
        builder.engine(engine).build().from(good.solutions().get(0)).patience(Duration.ZERO).run();

    assertThat(again.objective().orElseThrow()).isLessThanOrEqualTo(good.objective().orElseThrow());
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "LEARN", "LOCAL"})
  void brokenPlanForOtherDataIsMendedWithLittleChange(Engine engine) throws Exception {
    Solver<?> solver = Models.builder(GRID).engine(engine).threads(1).build();

    assertThat(
            solver
                .from(Map.of("g", new int[][] {{3, 1, 2, 9}, {2, 3, 7}, {1}}))
                .solve()
                .orElseThrow())
        .hasToString("Solution[g=[[3, 1, 2], [2, 3, 1]]]");
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "PROPAGATE", "SPLIT", "DEDUCE", "LEARN", "LOCAL"})
  void progressHasObjectiveFinderBoundAndGap(Engine engine) throws Exception {
    List<Progress<?>> seen = new ArrayList<>();

    Models.builder(HARD.replace("30", "5"))
        .engine(engine)
        .threads(1)
        .build()
        .patience(Duration.ofMillis(200))
        .run(seen::add);

    assertThat(seen)
        .last()
        .asString()
        .matches("objective \\d+ by [a-z ]+, bound \\d+, gap [\\d.]+% after \\d+ ms");
  }

  @Test
  void unknownNameInAStartIsAnError() throws Exception {
    Solver<?> solver = Models.builder(GRID).build().from(Map.of("h", 1));

    assertThatThrownBy(solver::solve)
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("there is no variable h");
  }

  @Test
  void wholeArrayOrRowIsFixedButForItsNulls() throws Exception {
    Solver<?> solver = Models.builder(GRID).build();

    assertThat(solver.fix("g[2]", new int[] {1, 2, 3}).count()).isEqualTo(6);
    assertThat(solver.fix("g", new Integer[][] {{1, null, null}, null}).count()).isEqualTo(12);
    assertThatThrownBy(() -> solver.fix("g[1]", List.of(1, 2)).count())
        .hasMessageContaining("g[1] must be a list of 3");
  }

  @Test
  void listenerSeesObjectivesFallAndBoundsRise() throws Exception {
    List<Progress<?>> seen = new ArrayList<>();

    Result<?> result =
        Models.builder(HARD.replace("30", "7"))
            .engine(Engine.LEARN)
            .threads(1)
            .build()
            .run(seen::add);

    assertThat(seen.stream().flatMapToLong(each -> each.objective().stream()).boxed().toList())
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(result.objective().orElseThrow());
    assertThat(seen.stream().flatMapToLong(each -> each.bound().stream()).boxed().toList())
        .isNotEmpty()
        .isSorted()
        .allMatch(bound -> bound <= result.objective().orElseThrow());
    assertThat(seen.get(seen.size() - 1).solution().orElseThrow())
        .isEqualTo(result.solutions().get(0));
    assertThat(result.bound()).isEqualTo(result.objective());
  }
}
