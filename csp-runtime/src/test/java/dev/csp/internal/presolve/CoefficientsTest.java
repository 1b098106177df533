package dev.csp.internal.presolve;

import static dev.csp.internal.testing.TestModel.number;
import static dev.csp.internal.testing.TestModel.weighted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.flat.Linear;
import dev.csp.internal.model.Term;
import dev.csp.internal.testing.TestModel;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CoefficientsTest {
  @Test
  void bigMShrinksToWhatTheDomainNeeds() {
    TestModel model = new TestModel();
    Term amount = model.variable(0, 7);
    Term isOpen = model.variable(0, 1);
    model.require(amount.atMost(number(1000).times(isOpen))).minimise(isOpen);

    assertThat(((Linear) model.after(new Coefficients()).constraints().get(0)).sum().coefficients())
        .containsExactly(1, -7);
  }

  @Property(tries = 300, seed = "1")
  void keepsAllSolutions(@ForAll long seed) {
    Random random = new Random(seed);
    TestModel model = new TestModel();
    List<Term> x =
        Stream.generate(() -> model.variable(0, random.nextInt(4) == 0 ? 3 : 1)).limit(4).toList();
    model
        .require(
            weighted(random.ints(4, -20, 20).map(w -> w | 1).toArray(), x)
                .atMost(number(random.nextInt(-9, 30))))
        .minimise(x.get(0));

    assertThat(TestModel.enumerate(model.after(new Coefficients()))).isEqualTo(model.enumerate());
  }
}
