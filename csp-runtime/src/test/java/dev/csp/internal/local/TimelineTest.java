package dev.csp.internal.local;

import static dev.csp.internal.testing.TestModel.either;
import static dev.csp.internal.testing.TestModel.list;
import static dev.csp.internal.testing.TestModel.number;
import static dev.csp.internal.testing.TestModel.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.testing.TestModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Start times from an order, against the meaning of random shops and projects. */
class TimelineTest {
  private static final int TASKS = 8;

  /**
   * Tasks with a choice of machine and of speed, some of which also share a worker. Lags may be 0
   * or negative, and domains have holes.
   */
  private static TestModel shop(Random random, int horizon) {
    TestModel model = new TestModel();
    List<Term> starts = new ArrayList<>();
    for (int task = 0; task < TASKS; task++) {
      starts.add(
          model.variable(Domain.union(random.nextInt(3), 6, 6 + random.nextInt(4), horizon)));
    }
    List<Term> machines = model.variables(TASKS, 0, 1);
    List<Term> durations = model.variables(TASKS, random.nextInt(3), 4);
    List<Term> ends =
        IntStream.range(0, TASKS)
            .mapToObj(task -> starts.get(task).plus(durations.get(task)))
            .toList();
    for (int a = 0; a < TASKS; a++) {
      for (int b = a + 1; b < TASKS; b++) {
        Term before = ends.get(a).atMost(starts.get(b));
        Term after = ends.get(b).plus(number(random.nextInt(2))).atMost(starts.get(a));
        model.require(either(machines.get(a).notEqualTo(machines.get(b)), before, after));
        switch (random.nextInt(12)) {
          case 0 ->
              model.require(ends.get(a).minus(number(random.nextInt(7))).atMost(starts.get(b)));
          case 1 -> model.require(either(after, before));
          case 2 -> model.require(starts.get(b).atLeast(durations.get(a).plus(machines.get(a))));
          default -> {}
        }
      }
    }
    return model.minimise(list(ends).max());
  }

  /** One resource as a global, and one as tests of whether each task runs at each time. */
  private static TestModel project(Random random, int horizon) {
    TestModel model = new TestModel();
    List<Term> starts = new ArrayList<>();
    for (int task = 0; task < TASKS; task++) {
      starts.add(
          model.variable(Domain.union(random.nextInt(3), 6, 6 + random.nextInt(4), horizon)));
    }
    long[] durations = random.longs(TASKS, 2, 6).toArray();
    int[] demands = random.ints(TASKS, 1, 4).toArray();
    model.require(
        Catalogue.CUMULATIVE.of(
            list(starts),
            numbers(durations),
            numbers(random.longs(TASKS, 0, 4).toArray()),
            numbers(4)),
        Catalogue.NO_OVERLAP.of(list(starts.subList(0, 3)), numbers(1, random.nextInt(3), 2)));
    for (int time = 0; time < horizon; time++) {
      List<Term> runs = new ArrayList<>();
      for (int task = 0; task < TASKS; task++) {
        Term hasBegun = starts.get(task).atMost(number(time));
        Term isOn = starts.get(task).greaterThan(number(time - durations[task]));
        runs.add(task % 2 == 0 ? Terms.of(hasBegun, isOn).all() : hasBegun.minus(isOn.not()));
      }
      model.require(TestModel.weighted(demands, runs).atMost(number(3 + random.nextInt(4))));
    }
    return model.minimise(list(starts).sum());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void planIsASolutionWhereNothingIsBrokenOrLate(boolean isShop) {
    int[] counts = new int[2];
    for (int seed = 0; seed < 60; seed++) {
      TestModel model =
          isShop
              ? shop(new Random(seed), 14 + seed % 10)
              : project(new Random(seed), 14 + seed % 10);
      FlatModel flat = model.flattened().model();
      Derivations derivations = new Derivations(flat, Deadline.endless());
      Orderings orderings = Orderings.of(flat, derivations, Deadline.endless());
      IncrementalState state =
          new IncrementalState(new Graph(flat, derivations, orderings, Deadline.endless()));
      SplittableRandom random = new SplittableRandom(seed);
      Timeline timeline = new Timeline(orderings, state, random);
      Moves moves = new Moves(flat, state, timeline, random);
      assertThat(orderings.checks).isEmpty();
      assertThat(timeline.suits(() -> state.values[flat.cost()])).isTrue();
      state.evaluateAll();
      timeline.load();
      state.commit();
      for (int move = 0; move < 300; move++) {
        Moves.Kind kind = moves.kinds().get(random.nextInt(moves.kinds().size()));
        if (!moves.make(kind, () -> state.violations.change) || random.nextBoolean()) {
          moves.undo();
        }
        state.commit();
        boolean isValid = state.violations.count == 0;
        int[] values =
            IntStream.range(0, flat.declaredCount()).map(i -> (int) state.values[i]).toArray();
        assertThat(!isValid || model.allows(values)).as("seed %d, move %d", seed, move).isTrue();
        counts[isValid ? 1 : 0]++;
      }
    }

    assertThat(Math.min(counts[0], counts[1])).isGreaterThan(500);
  }

  @Test
  void costThatWantsATaskLateGetsItsBest() {
    TestModel model = new TestModel();
    List<Term> starts = model.variables(6, 0, 30);
    model.forPairs(
        6,
        (a, b) ->
            either(
                starts.get(a).plus(number(2)).atMost(starts.get(b)),
                starts.get(b).plus(number(2)).atMost(starts.get(a))));
    model.minimise(starts.get(0).minus(starts.get(1)));
    LocalSearch search = LocalSearch.of(model.flattened().model(), 0, Deadline.endless());

    while (search.work() < 100_000_000) {
      search.advance(1_000_000);
    }

    assertThat(search.bestCost()).isEqualTo(-30);
  }
}
