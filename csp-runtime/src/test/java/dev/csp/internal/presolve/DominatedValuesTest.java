package dev.csp.internal.presolve;

import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Term;
import dev.csp.internal.testing.RandomProgram;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.util.List;
import java.util.function.ToLongFunction;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DominatedValuesTest {
  private final TestModel model = new TestModel();
  private final Term x = model.variable(0, 5);
  private final Term y = model.variable(0, 5);
  private final Term z = model.variable(0, 5);

  @Test
  void variableThatOnlyHelpsIsFixedAtItsBestEnd() {
    model.require(x.plus(y).atLeast(z.plus(number(7)))).minimise(x);

    assertThat(model.after(new DominatedValues()).declaredDomains())
        .hasToString("[{0..5}, {5}, {0}]");
  }

  @Test
  void modelWithoutACostKeepsAllValues() {
    model.require(x.plus(y).atLeast(z.plus(number(7))));

    assertThat(model.after(new DominatedValues()).declaredDomains())
        .containsOnly(Domain.range(0, 5));
  }

  @Test
  void countIgnoresTheObjective() {
    model.require(x.plus(y).atLeast(z.plus(number(7)))).minimise(x);

    assertThat(model.count(TestModel.settings(Engine.AUTO))).isEqualTo(model.enumerate().size());
  }

  @Property(tries = 300, seed = "1")
  void keepsABestSolution(@ForAll int seed) {
    RandomProgram program = new RandomProgram(seed, 5);
    List<List<Integer>> all = program.model.enumerate();
    Assume.that(!all.isEmpty());
    ToLongFunction<List<Integer>> cost =
        each -> Evaluation.exact(program.cost, each::get).longValueExact();

    assertThat(
            TestModel.enumerate(program.model.after(new DominatedValues())).stream()
                .mapToLong(cost)
                .min())
        .isEqualTo(all.stream().mapToLong(cost).min());
  }
}
