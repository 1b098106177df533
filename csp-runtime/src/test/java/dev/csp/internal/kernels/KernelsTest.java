package dev.csp.internal.kernels;

import static dev.csp.internal.testing.TestModel.list;
import static dev.csp.internal.testing.TestModel.number;
import static dev.csp.internal.testing.TestModel.someOf;
import static dev.csp.internal.testing.TestModel.weighted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.propagation.Fixpoint;
import dev.csp.internal.fd.propagation.Strength;
import dev.csp.internal.fd.search.Kernel;
import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.testing.TestModel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Builds each kernel and runs it alone, since in a whole search it might never be picked. */
class KernelsTest {
  private static final int DRAWS = 40;

  private static List<Kernel> sweepsAndNogoods(Plan plan, TestModel model) {
    // A constraint is tabulated or computed, as its rows are few or not.
    return LongStream.of(0, Long.MAX_VALUE)
        .mapToObj(
            few -> SweepModel.of(plan, model.presolved(), new BitSet(), few, Deadline.endless()))
        .filter(Objects::nonNull)
        .flatMap(sweep -> sweep.kernels().stream())
        .map(Supplier::get)
        .filter(Objects::nonNull)
        .toList();
  }

  private static List<Kernel> bitboards(Plan plan, TestModel model) {
    return Stream.<Kernel>ofNullable(Bitboards.of(plan)).toList();
  }

  private static List<Kernel> coverMatrices(Plan plan, TestModel model) {
    Store root = plan.newStore();
    Fixpoint fixpoint = Fixpoint.of(plan.wiring(), root, Deadline.endless(), null);
    fixpoint.use(Strength.FULL);
    return CoverMatrix.literalCount(plan) == 0
        ? List.of()
        : CoverMatrix.of(
            root,
            literal -> root.fix(literal.variable(), literal.value()) && fixpoint.run(),
            plan.wiring().countedGroups(),
            fixpoint.weights());
  }

  /** Fails unless most draws have a kernel of the kind, and each finds and counts the solutions. */
  private static void force(
      Class<?> kind,
      BiFunction<Plan, TestModel, List<Kernel>> kernels,
      BiConsumer<TestModel, Random> draw) {
    int forced = 0;
    Random random = new Random(Long.getLong("csp.seed", 0));
    for (int i = 0; i < DRAWS; i++) {
      TestModel model = new TestModel();
      draw.accept(model, random);
      Plan plan = model.plan();
      List<Kernel> built =
          plan == null
              ? List.of()
              : kernels.apply(plan, model).stream().filter(kind::isInstance).toList();
      List<List<Integer>> expected = model.enumerate();
      built.forEach(kernel -> check(kernel, plan, expected, model));
      forced += built.isEmpty() ? 0 : 1;
    }
    assertThat(forced).isGreaterThan(DRAWS / 2);
  }

  private static void check(
      Kernel kernel, Plan plan, List<List<Integer>> expected, TestModel model) {
    KernelSearch search = kernel.newSearch();
    search.start(plan.newStore());
    List<List<Integer>> found = new ArrayList<>();
    while (found.size() <= expected.size() && search.advance(Long.MAX_VALUE / 4, false)) {
      int[] values = plan.newStore().mins(plan.visibleCount());
      search.complete(values);
      found.add(IntStream.of(values).boxed().toList());
    }
    search.start(plan.newStore());
    search.advance(Long.MAX_VALUE / 4, true);

    assertThat(Set.copyOf(found).equals(Set.copyOf(expected))).as("%s", model).isTrue();
    assertThat(search.count.value().intValueExact())
        .as("%s", model)
        .isEqualTo(expected.size())
        .isEqualTo(found.size());
  }

  @Test
  void bitboardsColourAGraph() {
    force(
        Bitboards.class,
        KernelsTest::bitboards,
        (model, random) -> {
          List<Term> x = model.variables(7, 1, 3);
          model.forPairs(
              7,
              (i, j) ->
                  j == i + 1 || random.nextInt(5) == 0
                      ? x.get(i).notEqualTo(x.get(j))
                      : Term.truth(true));
        });
  }

  @Test
  void bitboardsFollowACircuit() {
    force(
        Bitboards.class,
        KernelsTest::bitboards,
        (model, random) -> {
          List<Term> next =
              Stream.generate(() -> model.variable(Domain.of(random.longs(10, 0, 5).toArray())))
                  .limit(5)
                  .toList();
          model.require(
              Catalogue.CIRCUIT.of(list(next), TestModel.numbers(0)),
              dev.csp.annotations.Constraints::circuit);
        });
  }

  @Test
  void coverMatricesSolveAPermutationWithBinaryConstraints() {
    force(
        CoverMatrix.class,
        KernelsTest::coverMatrices,
        (model, random) -> {
          List<Term> x = model.variables(5, 1, 5);
          model
              .require(list(x).allDifferent())
              .forPairs(
                  5, (i, j) -> x.get(i).minus(x.get(j)).notEqualTo(number(random.nextInt(-4, 5))));
        });
  }

  @Test
  void nogoodsSolveClauses() {
    force(
        Nogoods.class,
        KernelsTest::sweepsAndNogoods,
        (model, random) -> {
          List<Term> x = model.variables(10, 0, 1);
          Supplier<Term> literal =
              () -> x.get(random.nextInt(10)).equalTo(number(random.nextInt(2)));
          Stream.generate(() -> TestModel.either(literal.get(), literal.get(), literal.get()))
              .limit(25)
              .forEach(model::require);
        });
  }

  @Test
  void sweepsSolveSumsWithAnAllDifferent() {
    force(
        Sweep.class,
        KernelsTest::sweepsAndNogoods,
        (model, random) -> {
          List<Term> x = model.variables(5, -1, 4);
          model.require(
              list(x.subList(0, 4)).allDifferent(),
              weighted(random.ints(5, -3, 4).toArray(), x).equalTo(number(random.nextInt(6))),
              weighted(random.ints(5, 1, 9).toArray(), x).atMost(number(50)));
        });
  }

  @Test
  void sweepsDivideForTheLastFactorOfAProduct() {
    force(
        Sweep.class,
        KernelsTest::sweepsAndNogoods,
        (model, random) -> {
          List<Term> x = model.variables(4, random.nextInt(2), 8);
          Supplier<Term> factor =
              () ->
                  random.nextInt(4) == 0
                      ? number(9).minus(x.get(random.nextInt(4)))
                      : x.get(random.nextInt(4));
          Term left = factor.get().times(factor.get()).times(factor.get()).plus(x.get(3));
          Term right =
              number(random.nextInt(1, 4))
                  .times(factor.get().times(factor.get()))
                  .plus(x.get(0))
                  .plus(x.get(1))
                  .plus(x.get(2));
          model.require(random.nextBoolean() ? left.equalTo(right) : left.atMost(right));
        });
  }

  @Test
  void sweepsMaskByCoefficientsOfAnySize() {
    force(
        Sweep.class,
        KernelsTest::sweepsAndNogoods,
        (model, random) -> {
          List<Term> x =
              Stream.generate(() -> model.variable(someOf(random, 12, -30, 30))).limit(4).toList();
          int most = 2 << random.nextInt(30);
          Term sum = weighted(random.ints(4, -most, most).toArray(), x);
          model.require(
              sum.atMost(number(random.nextLong(-most, most))),
              sum.plus(x.get(0).times(x.get(0))).atLeast(number(-20L * most)));
        });
  }

  @Test
  void sweepsOrderListsOfNumbersAndRepeatedVariables() {
    force(
        Sweep.class,
        KernelsTest::sweepsAndNogoods,
        (model, random) -> {
          List<Term> x =
              Stream.generate(() -> model.variable(someOf(random, 7, -1, 3))).limit(6).toList();
          model.require(
              x.get(5).notEqualTo(x.get(3)), x.get(4).notEqualTo(x.get(0).plus(x.get(5))));
          for (int order = 0; order < 2; order++) {
            List<Term> both =
                Stream.generate(() -> random.nextInt(6) == 0 ? number(1) : x.get(random.nextInt(6)))
                    .limit(8)
                    .toList();
            int cut = random.nextInt(3, 6);
            boolean isStrict = random.nextBoolean();
            model.require(
                (isStrict ? Catalogue.LEX_LESS : Catalogue.LEX_LESS_EQ)
                    .of(list(both.subList(0, cut)), list(both.subList(cut, 8))),
                values -> {
                  long[] all =
                      both.stream()
                          .mapToLong(term -> Evaluation.value(term, v -> values[v]))
                          .toArray();
                  return Arrays.compare(all, 0, cut, all, cut, 8) < (isStrict ? 0 : 1);
                });
          }
        });
  }

  @Test
  void sweepsTakeOrdersOfListsAndMembersOfManyVariables() {
    force(
        Sweep.class,
        KernelsTest::sweepsAndNogoods,
        (model, random) -> {
          List<Term> x = model.variables(6, -1, 2);
          Supplier<Term> member =
              () ->
                  random.nextBoolean()
                      ? weighted(random.ints(6, -1, 9).map(w -> w > 3 ? 1 : w * w * w).toArray(), x)
                      : x.get(random.nextInt(6)).times(x.get(1)).plus(x.get(2).times(x.get(5)));
          int cut = random.nextInt(2, 5);
          model.require(Terms.of(member.get(), member.get(), member.get()).allDifferent());
          model.require(
              Catalogue.LEX_LESS.of(list(x.subList(0, cut)), list(x.subList(cut, 6))),
              values -> Arrays.compare(values, 0, cut, values, cut, 6) < 0);
        });
  }

  /** The strings of 150 bits without two ones in a row are counted by a Fibonacci number. */
  @Test
  void sweepRecallsCountsBeyondALong() {
    TestModel model = new TestModel();
    List<Term> x = model.variables(150, 0, 1);
    IntStream.range(1, 150)
        .forEach(i -> model.require(x.get(i - 1).plus(x.get(i)).atMost(number(1))));
    Plan plan = model.plan();
    KernelSearch search =
        sweepsAndNogoods(plan, model).stream()
            .filter(Sweep.class::isInstance)
            .findFirst()
            .orElseThrow()
            .newSearch();

    search.start(plan.newStore());
    search.advance(100_000_000, true);

    BigInteger[] counts = {BigInteger.ONE, BigInteger.TWO};
    for (int length = 1; length < 150; length++) {
      counts = new BigInteger[] {counts[1], counts[0].add(counts[1])};
    }
    assertThat(search.count.value()).isEqualTo(counts[1]);
  }

  @Test
  void sweepsComputeNonlinearFormulas() {
    force(
        Sweep.class,
        KernelsTest::sweepsAndNogoods,
        (model, random) -> {
          List<Term> x = model.variables(5, -2, 2);
          Term product = x.get(0).times(x.get(1)).times(x.get(2).plus(number(random.nextInt(3))));
          model.require(
              product
                  .plus(Terms.of(x.get(3), x.get(4), x.get(0)).max())
                  .equalTo(number(random.nextInt(4))));
        });
  }
}
