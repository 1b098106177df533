package dev.csp.internal.local;

import static dev.csp.internal.testing.TestModel.either;
import static dev.csp.internal.testing.TestModel.list;
import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Term;
import dev.csp.internal.testing.TestModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Start times from an order, against the meaning of random shops. */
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

  @Test
  void planIsASolutionWhereNothingIsBrokenOrLate() {
    int[] counts = new int[2];
    for (int seed = 0; seed < 60; seed++) {
      TestModel model = shop(new Random(seed), 16 + seed % 10);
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
