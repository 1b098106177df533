package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.Result;
import dev.csp.Solver;
import dev.csp.SolverBuilder;
import dev.csp.Status;
import dev.csp.internal.model.Way;
import dev.csp.options.Engine;
import dev.csp.testing.Classes;
import dev.csp.testing.RandomPlan;
import dev.csp.testing.RandomPlan.Kind;
import dev.csp.testing.RandomPlan.Plan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Entities, nulls, lists and levels against each class's own enumeration. */
@Timeout(300)
class RandomPlansTest {
  private static final int CLASSES = Integer.getInteger("csp.plans", 4);
  private static final Comparator<List<Long>> BY_LEVELS =
      (one, other) -> Arrays.compare(one.toArray(Long[]::new), other.toArray(Long[]::new));

  @ParameterizedTest
  @EnumSource
  void solutionsAndTheBestAreThoseOfEnumeration(Kind kind) throws Exception {
    Random random = new Random(Long.getLong("csp.seed", 1));
    List<String> texts =
        IntStream.range(0, CLASSES)
            .mapToObj(i -> RandomPlan.write("Plan" + i, kind, random))
            .toList();
    ClassLoader loader = Classes.load(Classes.compile(List.of("-g"), texts));
    int solvable = 0;
    for (int i = 0; i < CLASSES; i++) {
      Plan plan = (Plan) loader.loadClass("Plan" + i).getConstructor().newInstance();
      Map<String, List<Long>> expected = new HashMap<>();
      plan.forEach(
          () ->
              Optional.ofNullable(plan.rate())
                  .ifPresent(levels -> expected.put(plan.text(), levels)));
      try {
        compare(Classes.builder(loader, "Plan" + i).threads(1), expected);
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError(texts.get(i), failure);
      }
      solvable += expected.isEmpty() ? 0 : 1;
    }
    assertThat(solvable).isPositive();
  }

  private static <S> void compare(SolverBuilder<?, S> builder, Map<String, List<Long>> expected)
      throws Exception {
    Solver<S> solver = builder.build();
    assertThat(Classes.ways(solver)).allMatch(method -> method.way() != Way.CALLED);
    List<String> found = new ArrayList<>();
    for (S solution : solver.solveAll()) {
      found.add(modelOf(solution).text());
    }
    assertThat(found).hasSize(expected.size());
    assertThat(Set.copyOf(found).equals(expected.keySet())).isTrue();
    List<Long> best = expected.values().stream().min(BY_LEVELS).orElse(List.of());
    for (Engine engine : List.of(Engine.AUTO, Engine.PROPAGATE, Engine.LEARN)) {
      Result<S> result = builder.engine(engine).build().run();
      assertThat(result.objectives()).as("%s", engine).isEqualTo(best);
      assertThat(result.status()).isEqualTo(best.isEmpty() ? Status.UNSATISFIABLE : Status.OPTIMAL);
    }
    if (!best.isEmpty()) {
      S local =
          builder
              .engine(Engine.LOCAL)
              .build()
              .patience(Duration.ofMillis(50))
              .solve()
              .orElseThrow();
      assertThat(solver.score(local).objectives())
          .isNotNull()
          .isEqualTo(expected.get(modelOf(local).text()));
    }
  }

  private static Plan modelOf(Object solution) throws Exception {
    return (Plan) solution.getClass().getMethod("toModel").invoke(solution);
  }
}
