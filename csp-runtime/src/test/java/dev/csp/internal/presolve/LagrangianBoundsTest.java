package dev.csp.internal.presolve;

import static dev.csp.internal.testing.TestModel.number;
import static dev.csp.internal.testing.TestModel.weighted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.model.Term;
import dev.csp.internal.testing.TestModel;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LagrangianBoundsTest {
  @Test
  void costGetsTheBoundOfTheLinearRelaxation() {
    TestModel model = new TestModel();
    List<Term> x = model.variables(3, 0, 10);
    model
        .require(weighted(new int[] {1, 1, 1}, x).atLeast(number(15)))
        .minimise(weighted(new int[] {2, 5, 9}, x));
    Plan plan = model.plan();

    assertThat(plan.newStore().min(plan.cost())).isEqualTo(10 * 2 + 5 * 5);
  }

  @Property(tries = 100, seed = "1")
  void keepsAllSolutions(@ForAll long seed) {
    Random random = new Random(seed);
    TestModel model = new TestModel();
    List<Term> x = model.variables(4, -1, 3);
    Term row = weighted(random.ints(4, 1, 6).toArray(), x);
    Term total = number(random.nextInt(20));
    model.require(random.nextBoolean() ? row.atMost(total) : row.equalTo(total));
    model.minimise(weighted(random.ints(4, -9, 4).toArray(), x));

    assertThat(TestModel.enumerate(model.after(new LagrangianBounds())))
        .isEqualTo(model.enumerate());
  }
}
