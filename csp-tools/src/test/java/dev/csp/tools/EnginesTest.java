package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.interval.SimpleBound;
import dev.csp.internal.flat.interval.Truth;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.Formula;
import dev.csp.internal.lcg.Learner;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Definition;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.textbook.Valuation;
import dev.csp.options.Engine;
import dev.csp.testing.Models;
import dev.csp.testing.RandomModel;
import dev.csp.testing.StructuredModels;
import dev.csp.tools.internal.options.SolveOptions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The engines over intervals. {@link RandomModelsTest} compares them with enumeration on the whole
 * language.
 */
class EnginesTest {
  private static Valuation valuation(long... ends) {
    return new Valuation(
        IntStream.range(0, ends.length / 2)
            .mapToObj(i -> Domain.range(ends[2 * i], ends[2 * i + 1]))
            .toList());
  }

  private static List<String> trace(String model, String engine) {
    List<String> lines = new ArrayList<>();
    Settings settings =
        SolveOptions.parse(List.of("--engine=" + engine))
            .settings(null, event -> lines.add(event.toString()));
    Models.solutions(Models.interpreted(model), settings, Goal.solutions(1));
    return lines;
  }

  /** Example 4 of Fraenzle, Eggers and Teige. */
  @ParameterizedTest
  @CsvSource({"-15, TRUE", "15, FALSE", "0, INCONCLUSIVE"})
  void simpleBoundIsJudgedByTheEndsOfItsIntervals(int gap, Truth truth) {
    assertThat(new SimpleBound(0, 1, gap).truth(valuation(-2, 4, 2, 10))).isEqualTo(truth);
  }

  /** Their example 6. */
  @Test
  void onlyAlternativeLeftNarrowsItsVariables() {
    String model =
        Models.main("x : {0..1}; y : {4..20}; z : {10..15};", "x >= y + 0 or y >= z + 4");
    assertThat(trace(model, "deduce"))
        .startsWith("remove 4..13 from y by test.csp:4", "decide y <= 17")
        .endsWith("solution");
    assertThat(trace(model, "split"))
        .startsWith("decide y <= 12", "fail by test.csp:4")
        .endsWith("solution");
    Valuation intervals = valuation(0, 1, 4, 20, 10, 15);
    assertThat(new SimpleBound(1, 2, 4).deduce(intervals)).isTrue();
    assertThat(List.of(intervals.min(1), intervals.max(1), intervals.min(2), intervals.max(2)))
        .containsExactly(14L, 20L, 10L, 15L);
  }

  @Test
  void learnerTracesItsClauses() {
    String model = Models.main("a, b : boolean;", "a or b; a or not b");
    assertThat(trace(model, "learn"))
        .startsWith(
            "decide a <= false",
            "fail by a conflict, which teaches a >= 1",
            "backtrack from a <= false");
  }

  @ParameterizedTest
  @EnumSource
  @Timeout(60)
  void cycleOverABillionValuesIsFoundWithoutCreeping(Engine engine) {
    Settings settings = Models.settings("--engine=" + engine);
    String variables = "x, y, z : {0..1000000000}; b : boolean;";
    assertThat(
            Models.count(
                Models.interpreted(Models.main(variables, "x < y; y = z + 2; z + 2 <= x")),
                settings))
        .isZero();
    if (engine == Engine.DEDUCE) {
      assertThat(
              Models.count(
                  Models.interpreted(Models.main(variables, "x < y; z < 0 or y < x")), settings))
          .isZero();
    } else if (engine != Engine.SPLIT) {
      String guarded = "x < y; b or y < x; not b or y + 1 < x";
      assertThat(
              Models.count(
                  Models.interpreted(Models.main("b : boolean; x, y : {0..1000000000};", guarded)),
                  settings))
          .isZero();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SPLIT", "DEDUCE"})
  void boxesAreCountedWithoutVisitingTheirPoints(Engine engine) {
    Definition model =
        Models.interpreted(Models.main("x, y : {1..1048576};", "x > 524288 or y > 524288"));
    assertThat(Models.count(model, Models.settings("--engine=" + engine))).isEqualTo(3L << 38);
  }

  @Test
  @Timeout(60)
  void termWithBillionsOfValuesIsNotSearchedValueByValue() {
    String model =
        Models.main(
            "x : {-2147483648, -3, 2147483647}; y : {-52, 72};", "alldiff(x div x, x, x div y)");
    assertThat(Models.count(Models.interpreted(model), Models.settings("--engine=learn")))
        .isEqualTo(6);
  }

  @Test
  void objectiveTooWideForALiteralIsStillMinimised() {
    String model =
        Models.main("x, y : {1..2000000000};", "x + y >= 9; y <= 5")
            .replace("begin", "begin minimize 1000000 * x + y;");
    assertThat(
            Models.solutions(
                Models.interpreted(model), Models.settings("--engine=learn"), Goal.BEST))
        .last()
        .isEqualTo(List.of(4, 5));
  }

  /**
   * A clause is checked on a second copy of the formula, in which every solution is decided and
   * propagated.
   */
  @Property(tries = 400, seed = "20", shrinking = ShrinkingMode.OFF)
  void learnedClausesExcludeNoSolution(@ForAll long seed) {
    RandomModel model =
        seed % 2 == 0 ? StructuredModels.schedule(seed) : StructuredModels.clauses(seed);
    if (Models.plan(Models.interpreted(model.text())) == null) {
      return;
    }
    FlatModel flat = Models.flat(Models.interpreted(model.text()), false);
    Formula formula = Encoder.encode(flat, Catalogue::lcgFormOf, Deadline.endless());
    if (formula == null) {
      assertThat(model.solutions()).isEmpty();
      return;
    }
    List<long[]> clauses = new ArrayList<>();
    Learner learner = new Learner(formula, seed, 4, (clause, glue, level) -> clauses.add(clause));
    while (learner.advance(Integer.MAX_VALUE) == Learner.Step.SOLUTION) {
      learner.exclude(learner.solution());
    }
    for (List<Integer> solution : model.solutions().stream().limit(30).toList()) {
      Formula copy = Encoder.encode(flat, Catalogue::lcgFormOf, Deadline.endless());
      clauses.forEach(copy.engine()::addClause);
      for (int variable = 0; variable < solution.size(); variable++) {
        copy.engine().addClause(BoundLiteral.atLeast(variable, solution.get(variable)));
        copy.engine().addClause(BoundLiteral.atMost(variable, solution.get(variable)));
      }
      assertThat(new Learner(copy, 0, 4, (clause, glue, level) -> {}).advance(Integer.MAX_VALUE))
          .as(model.text())
          .isEqualTo(Learner.Step.SOLUTION);
    }
  }

  /** Too large to enumerate, so that long runs with deletion and sharing meet another engine. */
  @Property(tries = 25, seed = "21", shrinking = ShrinkingMode.OFF)
  void jobShopHasOneOptimumInAllEnginesAndFormulations(@ForAll long seed) {
    Random random = new Random(seed);
    String data =
        "const d[0..19] = %s; const m[0..19] = %s;\n"
            .formatted(
                random.ints(20, 1, 9).boxed().toList(),
                IntStream.range(0, 5)
                    .flatMap(job -> random.ints(0, 4).distinct().limit(4))
                    .boxed()
                    .toList());
    Set<Integer> optima = new HashSet<>();
    for (String machines :
        List.of(
            "forall (i in [0..19], j in [i+1..19] where m[i] = m[j]: s[i] + d[i] <= s[j] or s[j] + d[j] <= s[i])",
            "forall (k in [0..3]: nooverlap([s[i] | i in [0..19] where m[i] = k], [d[i] | i in [0..19] where m[i] = k]))",
            "forall (k in [0..3]: cumulative(s, d, [2 * (m[i] = k) | i in [0..19]], 3))")) {
      String model =
          data
              + Models.main(
                  "finish : {0..160}; s[0..19] : {0..160};",
                  machines
                      + "; forall (i in [0..19]: s[i] + d[i] <= finish); forall (i in [1..19] where i mod 4 > 0: s[i-1] + d[i-1] <= s[i])");
      Definition definition = Models.interpreted(model.replace("begin", "begin minimize finish;"));
      Engine engine =
          machines.contains("nooverlap") && seed % 2 == 0 ? Engine.PROPAGATE : Engine.LEARN;
      List<List<Integer>> found =
          Models.solutions(
              definition,
              new Settings(
                  random.nextInt(1, 4), null, seed, Techniques.AUTO.with(engine), null, 600, 50),
              Goal.BEST);
      optima.add(found.get(found.size() - 1).get(0));
    }
    assertThat(optima).hasSize(1);
  }
}
