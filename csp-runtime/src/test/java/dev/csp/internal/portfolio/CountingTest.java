package dev.csp.internal.portfolio;

import static dev.csp.internal.testing.TestModel.list;
import static dev.csp.internal.testing.TestModel.number;
import static dev.csp.internal.testing.TestModel.weighted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.solve.Search;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Counts that start again, use a cache or are shared out, with thresholds so low that small models
 * do.
 */
class CountingTest {
  private static Settings settings(Engine engine, int threads, long warmUp) {
    return new Settings(
        threads,
        Duration.ofSeconds(60),
        0,
        Techniques.AUTO.with(engine),
        null,
        Settings.MAX_COPIED_CELLS,
        warmUp);
  }

  /** A sequence with rules on its windows, whose prefixes often have the same future. */
  private static TestModel sequence(Random random) {
    TestModel model = new TestModel();
    List<Term> x = model.variables(9, 0, 2);
    for (int i = 0; i + 3 <= x.size(); i++) {
      model.require(
          weighted(random.ints(3, -2, 3).toArray(), x.subList(i, i + 3))
              .notEqualTo(number(random.nextInt(3))));
    }
    return model.require(list(x).sum().atMost(number(random.nextInt(6, 14))));
  }

  @Property(tries = 40)
  void countOfASequenceIsThatOfEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    TestModel model = sequence(random);

    assertThat(
            model.count(settings(Engine.AUTO, random.nextInt(1, 5), 1L << random.nextInt(4, 14))))
        .isEqualTo(model.enumerate().size());
  }

  @Property(tries = 20)
  void learnersShareAnEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    TestModel model = sequence(random);
    Settings settings = settings(Engine.LEARN, random.nextInt(2, 5), 1L << random.nextInt(4, 10));
    List<List<Integer>> expected = model.enumerate();

    List<List<Integer>> found = model.solutions(settings, Goal.ALL);

    assertThat(found).hasSameSizeAs(expected);
    assertThat(Set.copyOf(found).equals(Set.copyOf(expected))).isTrue();
    assertThat(model.count(settings)).isEqualTo(expected.size());
  }

  @Test
  void learnersThatEnumerateGetHelpers() {
    Search search = TestModel.queens(8).finished(settings(Engine.LEARN, 2, 100), Goal.COUNT);

    assertThat(search.count()).isEqualTo(92);
    assertThat(search.hasHelpers()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void countUnderSymmetryStartsAgain(int threads) {
    assertThat(TestModel.queens(9).count(settings(Engine.AUTO, threads, 1000))).isEqualTo(352);
  }

  @Test
  void waysToGiveChangeAreCountedByWhatIsLeftToPay() {
    int[] coins = {1, 2, 3, 5, 7, 10, 20, 25, 50};
    long[] ways = new long[301];
    ways[0] = 1;
    for (int coin : coins) {
      for (int amount = coin; amount < ways.length; amount++) {
        ways[amount] += ways[amount - coin];
      }
    }
    TestModel model = new TestModel();
    model.require(weighted(coins, model.variables(coins.length, 0, 300)).equalTo(number(300)));

    Search search = model.finished(settings(Engine.AUTO, 1, 10_000), Goal.COUNT);

    assertThat(search.count()).isEqualTo(ways[300]);
    assertThat(search.counts().nodes()).isLessThan(ways[300] / 20);
  }

  @Property(tries = 150, seed = "1")
  void partsWithEqualSumsHaveEqualCounts(@ForAll long seed) {
    Random random = new Random(seed);
    TestModel model = new TestModel();
    List<Term> x =
        Stream.generate(() -> model.variable(TestModel.someOf(random, 5, -1, 5))).limit(6).toList();
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      Term sum = weighted(random.ints(6, -1, 3).toArray(), x);
      Term limit = number(random.nextInt(12));
      Term condition = random.nextBoolean() ? sum.atMost(limit) : sum.notEqualTo(limit);
      model.require(
          random.nextBoolean() ? condition : condition.equalTo(x.get(i).lessThan(number(2))));
    }

    assertThat(model.count(TestModel.settings(TestModel.techniques("decompose"))))
        .as("%s", model)
        .isEqualTo(model.enumerate().size());
  }

  /** No variable cuts a ring, and a sweep cannot take this one's length or its wide domains. */
  @Test
  void ringIsCountedByThePartsThatTheSearchLeaves() {
    TestModel model = new TestModel();
    List<Term> x =
        Stream.generate(() -> model.variable(Domain.of(new long[] {0, 50, 100})))
            .limit(300)
            .toList();
    IntStream.range(0, 300).forEach(i -> model.require(x.get(i).notEqualTo(x.get((i + 1) % 300))));

    assertThat(model.count(settings(Engine.AUTO, 1, 10_000)))
        .isEqualTo(BigInteger.TWO.pow(300).add(BigInteger.TWO));
  }
}
