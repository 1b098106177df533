package dev.csp.internal.fd.search;

import static dev.csp.internal.testing.TestModel.number;
import static dev.csp.internal.testing.TestModel.settings;
import static dev.csp.internal.testing.TestModel.techniques;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Branching;
import dev.csp.options.Engine;
import dev.csp.options.Propagation;
import dev.csp.options.ValueOrder;
import dev.csp.options.VariableOrder;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkerTest {
  private final TestModel model = new TestModel();

  @Test
  void queensHaveTheirKnownCounts() {
    for (Settings settings :
        List.of(
            new Settings(2, null, 0, Techniques.AUTO, null),
            settings(techniques(Propagation.FORWARD, Branching.D_WAY)))) {
      assertThat(
              IntStream.rangeClosed(1, 11).map(n -> TestModel.queens(n).count(settings).intValue()))
          .containsExactly(1, 0, 0, 2, 10, 4, 40, 92, 352, 724, 2680);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "DEGREE, AUTO, b = 1",
    "MOST_CONNECTED, AUTO, d = 1",
    "MIN_DOMAIN, AUTO, a = 1",
    "MIN_DOMAIN_THEN_DEGREE, AUTO, b = 1",
    "MIN_DOMAIN_THEN_MOST_CONNECTED, AUTO, c = 1",
    "INPUT, MAX, a = 3",
    "INPUT, SPLIT, a <= 2",
    "INPUT, LEAST_CONSTRAINING, a = 3"
  })
  void orderPicksItsFirstDecision(VariableOrder variables, ValueOrder values, String decision) {
    Term a = model.variable(1, 3);
    Term b = model.variable(1, 3);
    Term c = model.variable(1, 3);
    Term d = model.variable(1, 4);
    Term fixed = model.variable(0, 0);
    BiFunction<Term, Term, Term> tie = (x, y) -> x.plus(y).greaterThan(number(0));
    model.require(
        b.atMost(a),
        tie.apply(b, c),
        tie.apply(b, d),
        tie.apply(d, fixed),
        d.greaterThan(fixed),
        c.greaterThan(fixed));

    assertThat(model.trace(techniques(variables, values), Goal.solutions(1)).get(0))
        .hasToString("decide " + decision);
  }

  @Test
  void coloursOfALongPathAreCountedByComponents() {
    List<Term> x = model.variables(1000, 1, 3);
    IntStream.range(1, 1000).forEach(i -> model.require(x.get(i).notEqualTo(x.get(i - 1))));

    assertThat(model.count(settings(Engine.AUTO))).isEqualTo(BigInteger.valueOf(3).shiftLeft(999));
  }

  private void addPigeons(int count) {
    List<Term> squares =
        model.variables(count, 1, count - 1).stream().map(p -> p.times(p)).toList();
    model.forPairs(count, (i, j) -> squares.get(i).notEqualTo(squares.get(j)));
  }

  @Test
  void decomposingFindsAnImpossiblePartBehindAnEasyOne() {
    model.variables(60, 0, 1);
    addPigeons(4);

    assertThat(model.solutions(settings(techniques("decompose", VariableOrder.INPUT)), Goal.ALL))
        .isEmpty();
  }

  @Test
  void restartsStillProveThatThereIsNoSolution() {
    addPigeons(8);

    assertThat(
            model.solutions(
                new Settings(3, null, 0, techniques(VariableOrder.RANDOM), null),
                Goal.solutions(1)))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {40, 100_000})
  void sharedTreeIsExactWhetherOrNotItFillsUp(long capacity) {
    Settings sharing = new Settings(4, null, 0, techniques("share-tree"), null, 600, capacity);

    assertThat(TestModel.queens(9).solutions(sharing, Goal.ALL))
        .hasSize(352)
        .doesNotHaveDuplicates();
  }
}
