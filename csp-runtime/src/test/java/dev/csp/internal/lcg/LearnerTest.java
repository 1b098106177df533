package dev.csp.internal.lcg;

import static dev.csp.internal.testing.TestModel.either;
import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.events.SearchEvent;
import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LearnerTest {
  private static final Settings LEARN = TestModel.settings(Engine.LEARN);

  private final TestModel model = new TestModel();

  @Test
  void traceTellsTheLearnedClauses() {
    Term a = model.variable(0, 1);
    Term b = model.variable(0, 1);
    model.require(either(a, b), either(a, b.not()));

    assertThat(model.trace(LEARN.techniques(), Goal.solutions(1)))
        .extracting(SearchEvent::toString)
        .startsWith(
            "decide a <= 0", "fail by a conflict, which teaches a >= 1", "backtrack from a <= 0");
  }

  @Test
  @Timeout(60)
  void termWithBillionsOfValuesIsNotSearchedValueByValue() {
    Term x = model.variable(Domain.of(new long[] {Integer.MIN_VALUE, -3, Integer.MAX_VALUE}));
    Term y = model.variable(Domain.of(new long[] {-52, 72}));
    model.require(
        Terms.of(Term.apply(Operator.DIVIDE, x, x), x, Term.apply(Operator.DIVIDE, x, y))
            .allDifferent());

    assertThat(model.count(LEARN)).isEqualTo(6);
  }

  @Test
  void objectiveTooWideForALiteralIsStillMinimised() {
    Term x = model.variable(1, 2_000_000_000);
    Term y = model.variable(1, 2_000_000_000);
    model
        .require(x.plus(y).atLeast(number(9)), y.atMost(number(5)))
        .minimise(number(1_000_000).times(x).plus(y));

    assertThat(model.best(LEARN)).containsExactly(4, 5);
  }

  /**
   * The clauses are added to a second copy of the formula, in which each solution is then fixed.
   */
  @Property(tries = 200, seed = "20")
  void learnedClausesExcludeNoSolution(@ForAll long seed) {
    Random random = new Random(seed);
    TestModel drawn = new TestModel();
    List<Term> x = drawn.variables(5, 0, 4);
    Supplier<Term> bound =
        () ->
            x.get(random.nextInt(5))
                .plus(number(random.nextInt(3)))
                .atMost(x.get(random.nextInt(5)));
    Stream.generate(() -> either(bound.get(), bound.get(), bound.get()))
        .limit(10)
        .forEach(drawn::require);
    drawn.require(TestModel.weighted(random.ints(5, 1, 4).toArray(), x).atMost(number(22)));
    List<List<Integer>> solutions = drawn.enumerate();
    if (drawn.formula() == null) {
      assertThat(solutions).isEmpty();
      return;
    }
    List<long[]> clauses = new ArrayList<>();
    Learner learner =
        new Learner(drawn.formula(), seed, 4, (clause, glue, level) -> clauses.add(clause));
    while (learner.advance(Integer.MAX_VALUE) == Learner.Step.SOLUTION) {
      learner.exclude(learner.solution());
    }

    for (List<Integer> solution : solutions.stream().limit(20).toList()) {
      Formula copy = drawn.formula();
      clauses.forEach(copy.engine()::addClause);
      for (int variable = 0; variable < solution.size(); variable++) {
        copy.engine().addClause(BoundLiteral.atLeast(variable, solution.get(variable)));
        copy.engine().addClause(BoundLiteral.atMost(variable, solution.get(variable)));
      }
      assertThat(new Learner(copy, 0, 4, (clause, glue, level) -> {}).advance(Integer.MAX_VALUE))
          .as("%s", drawn)
          .isEqualTo(Learner.Step.SOLUTION);
    }
  }
}
