package dev.csp.internal.local;

import static dev.csp.internal.testing.TestModel.list;
import static dev.csp.internal.testing.TestModel.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.testing.RandomCall;
import dev.csp.internal.testing.RandomProgram;
import dev.csp.internal.testing.TestModel;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The incremental state against an evaluation from scratch, and against the meaning of the model.
 */
class IncrementalStateTest {
  private static final int DRAWS = 25;
  private static final int MOVES = 60;

  private int valid;
  private int invalid;

  @ParameterizedTest
  @EnumSource
  void eachMoveLeavesWhatAnEvaluationFromScratchGives(Catalogue called) {
    for (RandomCall.Use use : RandomCall.Use.values()) {
      for (int seed = 0; seed < DRAWS; seed++) {
        check(RandomCall.draw(called, use, seed), seed);
      }
    }

    assertThat(valid).isGreaterThan(100);
    assertThat(invalid).isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(longs = {5, 1L << 50})
  void soDoesOneOnSumsAndTheirCost(long scale) {
    for (int seed = 0; seed < 10 * DRAWS; seed++) {
      check(new RandomProgram(seed, scale).model, seed);
    }

    assertThat(Math.min(valid, invalid)).isGreaterThan(100);
  }

  @Test
  void soDoesOneOnATourAndOnEquationsInACycle() {
    for (int seed = 0; seed < DRAWS; seed++) {
      TestModel model = new TestModel();
      List<Term> next = model.variables(5 + seed, 0, 4 + seed);
      Term a = model.variable(0, 40);
      Term b = model.variable(Domain.union(0, 9, 20, 60));
      model.require(
          Catalogue.CIRCUIT.of(list(next), numbers(0)),
          a.equalTo(Terms.of(b, next.get(0)).max()),
          b.equalTo(Terms.of(a, next.get(1)).max()));
      check(model.minimise(next.get(2).plus(a)), seed);
    }

    assertThat(Math.min(valid, invalid)).isGreaterThan(10);
  }

  @Test
  void soDoesOneOnAnAlldiffThatIsLongEnoughForMatching() {
    for (int seed = 0; seed < DRAWS; seed++) {
      TestModel model = new TestModel();
      Random random = new Random(seed);
      List<Term> places =
          IntStream.range(0, 12)
              .mapToObj(i -> model.variable(Domain.union(i, i + 1, 20, 20 + random.nextInt(30))))
              .toList();
      model.require(list(places).allDifferent(), places.get(0).lessThan(places.get(1)));
      check(model.minimise(TestModel.weighted(random.ints(12, -9, 9).toArray(), places)), seed);
    }

    assertThat(Math.min(valid, invalid)).isGreaterThan(100);
  }

  private void check(TestModel model, long seed) {
    FlatModel flat;
    try {
      flat = model.presolved();
    } catch (Contradiction contradiction) {
      return;
    }
    Graph graph =
        new Graph(flat, new Derivations(flat, Deadline.endless()), null, Deadline.endless());
    IncrementalState state = new IncrementalState(graph);
    SplittableRandom random = new SplittableRandom(seed);
    Moves moves = new Moves(flat, state, null, random);
    state.evaluateAll();
    List<Moves.Kind> kinds = moves.kinds();
    for (int move = 0; move < MOVES && !kinds.isEmpty(); move++) {
      boolean isMade =
          moves.make(kinds.get(random.nextInt(kinds.size())), () -> state.violations.change);
      if (isMade && random.nextBoolean()) {
        state.propagate();
      } else {
        state.propagateCost();
        state.undoTo(0);
      }
      state.commit();
      assertThat(moves.areToursWhole()).isTrue();
      compare(state, model, flat);
    }
  }

  private void compare(IncrementalState state, TestModel model, FlatModel flat) {
    IncrementalState fresh = new IncrementalState(state.graph);
    System.arraycopy(state.values, 0, fresh.values, 0, flat.declaredCount());
    fresh.evaluateAll();
    boolean isSolution =
        model.allows(
            IntStream.range(0, flat.declaredCount()).map(i -> (int) state.values[i]).toArray());
    if (!Arrays.equals(state.values, fresh.values)
        || state.violations.count != fresh.violations.count
        || isSolution != (state.violations.count == 0)) {
      throw new AssertionError(Arrays.toString(state.values) + " in " + model);
    }
    assertThat(flat.allows(state.values)).isEqualTo(isSolution);
    valid += isSolution ? 1 : 0;
    invalid += isSolution ? 0 : 1;
  }
}
