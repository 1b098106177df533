package dev.csp.internal.optimise;

import static dev.csp.internal.testing.TestModel.either;
import static dev.csp.internal.testing.TestModel.list;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Interval;
import dev.csp.internal.lcg.Formula;
import dev.csp.internal.lcg.Learner;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Incumbent;
import dev.csp.internal.run.Settings;
import dev.csp.internal.testing.RandomProgram;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class CoreSearchTest {
  /** Runs the search by cores alone until it has proved an optimum, and returns that. */
  private static long optimumOf(TestModel model) {
    Formula formula = model.formula();
    Learner learner =
        formula == null
            ? null
            : new Learner(formula, 0, Settings.WARM_UP_WORK, (clause, glue, level) -> {});
    CoreSearch cores = learner == null ? null : CoreSearch.of(learner);
    Incumbent best = model.run(Engine.LEARN, Goal.BEST).incumbent();
    while (cores != null && !learner.isExhausted()) {
      if (cores.findsBetter()) {
        assertThat(best.offer(learner.solution())).isTrue();
        learner.improve(best.cost());
      }
    }
    return best.cost();
  }

  @Property(tries = 500, seed = "1")
  void optimumIsThatOfEnumeration(@ForAll int seed, @ForAll boolean hasLargePrices) {
    RandomProgram program = new RandomProgram(seed, hasLargePrices ? 100_000 : 5);

    assertThat(optimumOf(program.model))
        .as("%s", program.model)
        .isEqualTo(
            program.model.enumerate().stream()
                .mapToLong(each -> Evaluation.exact(program.cost, each::get).longValueExact())
                .min()
                .orElse(Interval.INFINITY));
  }

  /** A plain search has to refute every way to share out 39 among the pairs. */
  @Test
  @Timeout(60)
  void disjointPairsThatEachCostOneAreCounted() {
    TestModel model = new TestModel();
    List<Term> x = model.variables(80, 0, 1);
    IntStream.range(0, 40).forEach(i -> model.require(either(x.get(i), x.get(40 + i))));

    assertThat(optimumOf(model.minimise(list(x).sum()))).isEqualTo(40);
  }
}
