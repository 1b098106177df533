package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import dev.csp.internal.solve.Search;
import dev.csp.testing.Family;
import dev.csp.testing.ForcedKernels;
import dev.csp.testing.Models;
import dev.csp.testing.RandomModel;
import dev.csp.testing.StructuredModels;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each kind of descent on its own, against enumeration. In a whole search the tuner might never
 * pick it.
 */
class KernelsOnModelFilesTest {
  /** A kind of blueprint that many models of a family must get. */
  private static final Map<Family, String> EXPECTED =
      Map.of(
          Family.PERMUTATION,
          "Sweep",
          Family.DIFFERENCES,
          "Sweep",
          Family.SPREAD,
          "Sweep",
          Family.FORMULAS,
          "Sweep",
          Family.EQUATIONS,
          "Sweep",
          Family.CLAUSES,
          "Nogoods",
          Family.KNAPSACK,
          "Sweep",
          Family.BINARY,
          "CoverMatrix",
          Family.CIRCUIT,
          "Bitboards",
          Family.COLOURING,
          "Bitboards");

  @ParameterizedTest
  @EnumSource(
      names = {"SHIFTED", "SCHEDULE", "SEPARABLE"},
      mode = EnumSource.Mode.EXCLUDE)
  void descentsFindAndCountJustTheSolutions(Family family) {
    List<String> tried =
        LongStream.range(0, 50)
            .mapToObj(seed -> check(family.draw(seed + Long.getLong("csp.seed", 0))))
            .flatMap(List::stream)
            .toList();
    assertThat(tried)
        .filteredOn(name -> name.contains(EXPECTED.getOrDefault(family, "")))
        .hasSizeGreaterThan(5);
  }

  @Test
  void sweepsTakeCompiledShapesApart() {
    assertThat(
            LongStream.range(0, 60)
                .mapToObj(seed -> RandomModel.formulas(seed + Long.getLong("csp.seed", 0)))
                .flatMap(
                    model ->
                        check(Models::compiled, model.text(), Long.MAX_VALUE, model.solutions())
                            .stream()))
        .hasSizeGreaterThan(30);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void sweepsUnderACostLimitFindJustTheCheaperSolutions(int surcharge) {
    int sweeps = 0;
    for (long seed = 0; seed < 100; seed++) {
      RandomModel model = StructuredModels.knapsack(seed + Long.getLong("csp.seed", 0));
      List<List<Integer>> solutions = model.solutions();
      if (solutions.isEmpty()) {
        continue;
      }
      Random random = new Random(seed);
      int[] prices = random.ints(solutions.get(0).size(), -30, 10).toArray();
      ToLongFunction<List<Integer>> cost =
          x ->
              IntStream.range(0, prices.length).mapToLong(i -> (long) prices[i] * x.get(i)).sum()
                  + (long) surcharge * (x.get(0) * x.get(1) * x.get(2) - x.get(1) * x.get(1));
      long limit = solutions.stream().mapToLong(cost).min().orElseThrow() + random.nextInt(20);
      String text =
          model
              .text()
              .replace(
                  "main() begin",
                  "main() begin minimize "
                      + StructuredModels.weighted(prices)
                      + (surcharge == 0
                          ? ";"
                          : " + " + surcharge + " * (x0 * x1 * x2 - x1 * x1);"));
      sweeps +=
          check(
                  Models::interpreted,
                  text,
                  limit,
                  solutions.stream().filter(x -> cost.applyAsLong(x) < limit).toList())
              .size();
    }
    assertThat(sweeps).isGreaterThan(50);
  }

  @Test
  void keptPlanFollowsTheCluesOfEachSolve() {
    Definition model =
        Models.compiled(
            "param clue[1..4] = [0, 0, 0, 0];\n"
                + Models.main(
                    "x[1..4] : {1..4};",
                    "alldiff(x); forall (i in [1..4] where clue[i] > 0: x[i] = clue[i])"));
    Map<List<Integer>, Integer> counts =
        Map.of(
            List.of(1, 0, 0, 0),
            6,
            List.of(1, 1, 0, 0),
            0,
            List.of(4, 0, 2, 0),
            2,
            List.of(9, 0, 0, 0),
            0,
            List.of(2, 1, 3, 4),
            1);
    for (int clue = 1; clue < 4; clue++) {
      assertThat(
              Models.count(
                  Models.interpreted(Models.main("a, b, free : {1..4};", "a != b; free = " + clue)),
                  Models.settings()))
          .isEqualTo(12);
    }
    for (Goal goal : List.of(Goal.ALL, Goal.solutions(1))) {
      counts.forEach(
          (clues, count) -> {
            try (Search search =
                new Search(model, Parameters.of(Map.of("clue", clues)), Models.settings(), goal)) {
              List<int[]> found =
                  Stream.generate(search::next).takeWhile(Objects::nonNull).toList();
              assertThat(found)
                  .hasSize((int) Math.min(count, goal.limit()))
                  .allMatch(x -> x[0] == clues.get(0) && IntStream.of(x).distinct().count() == 4);
            }
          });
    }
  }

  /** Returns the kinds of blueprint that the model has. */
  private static List<String> check(RandomModel model) {
    return check(Models::interpreted, model.text(), Long.MAX_VALUE, model.solutions());
  }

  private static List<String> check(
      Function<String, Definition> compiler,
      String text,
      long costLimit,
      List<List<Integer>> expected) {
    return ForcedKernels.check(compiler.apply(text), text, costLimit, expected);
  }
}
