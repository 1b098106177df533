package dev.csp.internal.constraints.cumulative;

import static dev.csp.internal.testing.TestModel.list;
import static dev.csp.internal.testing.TestModel.number;
import static dev.csp.internal.testing.TestModel.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CumulativeTest {
  /** The catalogue's random calls are too short for edge finding. */
  @Property(tries = 60, seed = "13")
  void fiveTasksAreCountedAsByEnumeration(@ForAll long seed, @ForAll boolean isUnary) {
    Random random = new Random(seed);
    TestModel model = new TestModel();
    List<Term> starts =
        Stream.generate(() -> model.variable(random.nextInt(4), random.nextInt(3, 9)))
            .limit(5)
            .toList();
    int[] durations = random.ints(5, 0, 4).toArray();
    int[] demands = isUnary ? new int[] {3, 3, 3, 3, 3} : random.ints(5, 0, 4).toArray();
    model.require(
        isUnary
            ? Catalogue.NO_OVERLAP.of(list(starts), data(durations))
            : Catalogue.CUMULATIVE.of(list(starts), data(durations), data(demands), numbers(3)),
        values -> dev.csp.annotations.Constraints.cumulative(values, durations, demands, 3));
    int expected = model.enumerate().size();

    assertThat(model.count(TestModel.settings(Engine.PROPAGATE))).isEqualTo(expected);
    assertThat(model.count(TestModel.settings(Engine.LEARN))).isEqualTo(expected);
  }

  /** Too large to enumerate, so that long runs with deletion and sharing meet another engine. */
  @Property(tries = 20, seed = "21")
  void jobShopHasOneOptimumInAllEnginesAndFormulations(@ForAll long seed) {
    Random random = new Random(seed);
    int[] durations = random.ints(20, 1, 9).toArray();
    int[] machines = machines(random);
    Set<Integer> optima = new HashSet<>();
    for (int formulation = 0; formulation < 3; formulation++) {
      Engine engine = formulation == 1 && seed % 2 == 0 ? Engine.PROPAGATE : Engine.LEARN;
      Settings settings =
          new Settings(
              random.nextInt(1, 4), null, seed, Techniques.AUTO.with(engine), null, 600, 50);
      optima.add(jobShop(durations, machines, formulation).best(settings).get(0));
    }

    assertThat(optima).hasSize(1);
  }

  /**
   * A sweep hardly sees the bound of a schedule, so the search ends only if it leaves the sweep.
   */
  @Test
  void searchLeavesAKernelThatCannotProveTheOptimum() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      int[] durations = random.ints(20, 1, 9).toArray();
      int[] machines = machines(random);
      Settings settings =
          new Settings(
              1,
              Duration.ofSeconds(60),
              seed,
              Techniques.AUTO.with(Engine.PROPAGATE),
              null,
              600,
              50);
      TestModel model = jobShop(durations, machines, 1);
      assertThat(model.best(settings).get(0))
          .isEqualTo(model.best(TestModel.settings(Engine.LEARN)).get(0));
    }
  }

  private static int[] machines(Random random) {
    return IntStream.range(0, 5).flatMap(job -> random.ints(0, 4).distinct().limit(4)).toArray();
  }

  private static TestModel jobShop(int[] durations, int[] machines, int formulation) {
    TestModel model = new TestModel();
    Term finish = model.variable(0, 160);
    List<Term> starts = model.variables(20, 0, 160);
    IntFunction<Term> end = task -> starts.get(task).plus(number(durations[task]));
    for (int task = 0; task < 20; task++) {
      model.require(end.apply(task).atMost(task % 4 == 3 ? finish : starts.get(task + 1)));
    }
    for (int machine : new int[] {0, 1, 2, 3}) {
      int[] own = IntStream.range(0, 20).filter(task -> machines[task] == machine).toArray();
      Terms times = list(IntStream.of(own).mapToObj(starts::get).toList());
      Terms lengths = data(IntStream.of(own).map(task -> durations[task]).toArray());
      switch (formulation) {
        case 0 ->
            model.forPairs(
                5,
                (i, j) ->
                    TestModel.either(
                        end.apply(own[i]).atMost(starts.get(own[j])),
                        end.apply(own[j]).atMost(starts.get(own[i]))));
        case 1 -> model.require(Catalogue.NO_OVERLAP.of(times, lengths));
        default ->
            model.require(
                Catalogue.CUMULATIVE.of(times, lengths, numbers(2, 2, 2, 2, 2), numbers(3)));
      }
    }
    return model.minimise(finish);
  }

  private static Terms data(int[] values) {
    return numbers(IntStream.of(values).asLongStream().toArray());
  }
}
