package dev.csp.internal.lcg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.LongList;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import dev.csp.internal.testing.RandomCall;
import dev.csp.internal.testing.RandomProgram;
import dev.csp.internal.testing.TestModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Checks that each explanation implies what it explains. The witnesses are complete assignments of
 * the engine's variables, found for each solution of the meaning by a search that learns nothing.
 * No witness may satisfy the causes and break the consequence.
 */
class ExplanationTest {
  private static final int DRAWS = 60;
  private static final int DIVES = 12;

  private final Random random = new Random(1);
  private final List<long[]> witnesses = new ArrayList<>();
  private int checked;
  private int boundsRaised;

  @ParameterizedTest
  @EnumSource
  void eachExplanationImpliesWhatItExplains(Catalogue called) {
    for (RandomCall.Use use : RandomCall.Use.values()) {
      for (int seed = 0; seed < DRAWS; seed++) {
        check(RandomCall.draw(called, use, seed));
      }
    }

    assertThat(checked).isGreaterThan(1000);
  }

  @ParameterizedTest
  @EnumSource(names = {"ABS", "MULTIPLY", "SQUARE", "DIVIDE", "MODULO"})
  void operatorsExplainThemselves(Operator operator) {
    for (int draw = 0; draw < 5 * DRAWS; draw++) {
      TestModel model = new TestModel();
      int low = draw % 3 == 0 ? -4 : draw % 5 == 0 ? 2_000_000_000 : 0;
      Term a = model.variable(TestModel.someOf(random, 6, low, low + 12));
      Term b = model.variable(TestModel.someOf(random, 4, draw % 2, 6));
      Term value =
          operator == Operator.ABS || operator == Operator.SQUARE
              ? Term.apply(operator, a.minus(TestModel.number(Math.max(0, low))))
              : Term.apply(
                  operator, a, operator == Operator.MULTIPLY ? b : b.plus(TestModel.number(1)));
      Term other =
          model
              .variable(TestModel.someOf(random, 6, 0, 12))
              .times(TestModel.number(Math.max(1, low / 3)));
      check(model.require(random.nextBoolean() ? value.atMost(other) : other.atMost(value)));
    }

    assertThat(checked).isGreaterThan(1000);
  }

  @ParameterizedTest
  @ValueSource(longs = {5, 1000, 20_000_000, 1L << 33})
  void relaxationDeducesOnlyWhatFollows(long scale) {
    for (int seed = 0; seed < 2 * DRAWS; seed++) {
      check(new RandomProgram(seed, scale).model);
    }

    assertThat(checked).isGreaterThan(1000);
    assertThat(boundsRaised)
        .as("the bounds that a relaxation raised")
        .isGreaterThan(scale > 1L << 31 ? -1 : 10);
  }

  private void check(TestModel model) {
    List<List<Integer>> solutions = new ArrayList<>(model.enumerate());
    Formula formula = model.formula();
    if (formula == null || !formula.engine().propagate()) {
      assertThat(solutions).as("%s", model).isEmpty();
      return;
    }
    PropagationEngine engine = formula.engine();
    witnesses.clear();
    // Presolve may have dropped values that a best solution does not need.
    solutions.removeIf(
        solution ->
            model.isOptimisation()
                && IntStream.range(0, solution.size())
                    .anyMatch(i -> !formula.model().domain(i).contains(solution.get(i))));
    Collections.shuffle(solutions, random);
    for (List<Integer> solution : solutions.subList(0, Math.min(solutions.size(), 200))) {
      assertThat(extend(engine, solution)).as("%s of %s", solution, model).isTrue();
    }
    if (formula.relaxation() != null && !relax(formula, model)) {
      return;
    }
    for (int dive = 0; dive < DIVES; dive++) {
      dive(engine, model);
    }
  }

  /**
   * Switches the relaxation on, checks what follows at the root, and says whether the search goes
   * on.
   */
  private boolean relax(Formula formula, TestModel model) {
    Trail trail = formula.engine().trail;
    long[] before = trail.lows.clone();
    formula.relaxation().setActive(true);
    if (!formula.engine().propagate()) {
      assertThat(witnesses).as("%s", model).isEmpty();
      return false;
    }
    for (int view = 0; view < 2 * trail.variableCount(); view++) {
      boundsRaised += trail.lows[view] > before[view] ? 1 : 0;
      check(new long[0], trail.lows[view], trail.size, trail, model);
    }
    return true;
  }

  /** Adds a random witness of a solution, and says whether there is one. */
  private boolean extend(PropagationEngine engine, List<Integer> solution) {
    boolean lives = true;
    for (int variable = 0; lives && variable < solution.size(); variable++) {
      lives =
          decide(engine, BoundLiteral.atLeast(variable, solution.get(variable)))
              && decide(engine, BoundLiteral.atMost(variable, solution.get(variable)));
    }
    lives = lives && complete(engine);
    engine.backtrack(0);
    return lives;
  }

  private boolean complete(PropagationEngine engine) {
    Trail trail = engine.trail;
    long decision = anyDecision(trail);
    if (decision == BoundLiteral.TRUE) {
      return witnesses.add(Arrays.copyOf(trail.lows, 2 * trail.variableCount()));
    }
    int level = trail.level;
    if (decide(engine, decision) && complete(engine)) {
      return true;
    }
    engine.backtrack(level);
    return decide(engine, BoundLiteral.not(decision)) && complete(engine);
  }

  /** Decides at random down to a leaf, and checks all that was propagated on the way. */
  private void dive(PropagationEngine engine, TestModel model) {
    Trail trail = engine.trail;
    boolean lives = true;
    for (long next = anyDecision(trail);
        lives && next != BoundLiteral.TRUE;
        next = anyDecision(trail)) {
      lives = decide(engine, next);
    }
    if (!lives) {
      check(trail.conflict.toArray(), BoundLiteral.FALSE, trail.size, trail, model);
    }
    for (int event = trail.startOf(1); event < trail.size; event++) {
      if (!trail.reasons[event].equals(Reason.NONE)) {
        // Conflict analysis may ask for anything from the weakest new bound to the event's own.
        for (long literal : new long[] {trail.befores[event] + 1, trail.literals[event]}) {
          LongList causes = new LongList();
          trail.reasons[event].explain(literal, trail.hints[event], event, causes);
          check(causes.toArray(), literal, event, trail, model);
        }
      }
    }
    engine.backtrack(0);
  }

  private void check(long[] causes, long consequence, int event, Trail trail, TestModel model) {
    checked++;
    for (long cause : causes) {
      if (!trail.isTrue(cause) || trail.eventOf(cause) >= event) {
        throw new AssertionError("a cause did not hold before its event in " + model);
      }
    }
    for (long[] witness : witnesses) {
      if (!holds(consequence, witness)
          && LongStream.of(causes).allMatch(cause -> holds(cause, witness))) {
        throw new AssertionError("an explanation rules out a solution of " + model);
      }
    }
  }

  private static boolean holds(long literal, long[] witness) {
    return witness[BoundLiteral.view(literal)] >= literal;
  }

  private long anyDecision(Trail trail) {
    int[] open = IntStream.range(0, trail.variableCount()).filter(v -> !trail.isFixed(v)).toArray();
    if (open.length == 0) {
      return BoundLiteral.TRUE;
    }
    int variable = open[random.nextInt(open.length)];
    long lowerPart =
        BoundLiteral.atMost(variable, random.nextLong(trail.min(variable), trail.max(variable)));
    return random.nextBoolean() ? lowerPart : BoundLiteral.not(lowerPart);
  }

  private static boolean decide(PropagationEngine engine, long literal) {
    if (engine.trail.isFalse(literal)) {
      return false;
    }
    engine.trail.decide(literal);
    return engine.propagate();
  }
}
