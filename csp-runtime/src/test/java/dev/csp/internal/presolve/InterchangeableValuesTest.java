package dev.csp.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.model.Term;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class InterchangeableValuesTest {
  private final TestModel model = new TestModel();
  private final List<Term> x = model.variables(4, 5, 8);

  @Test
  void largestCliqueGetsTheFirstValues() {
    model
        .require(x.get(0).notEqualTo(x.get(1)))
        .forPairs(3, (i, j) -> x.get(i + 1).notEqualTo(x.get(j + 1)));

    assertThat(InterchangeableValues.of(model.presolved()))
        .isEqualTo(
            new InterchangeableValues(
                List.of(new Assignment(1, 5), new Assignment(2, 6), new Assignment(3, 7)),
                BigInteger.valueOf(4 * 3 * 2)));
  }

  @Test
  void orderTellsValuesApart() {
    model.require(
        x.get(0).notEqualTo(x.get(1)),
        TestModel.either(x.get(0).equalTo(x.get(3)), x.get(2).lessThan(x.get(3))));

    assertThat(InterchangeableValues.of(model.presolved())).isEqualTo(InterchangeableValues.NONE);
  }

  @Test
  void constraintOnOneVariableTellsValuesApart() {
    model.require(x.get(0).notEqualTo(x.get(1)), x.get(2).notEqualTo(TestModel.number(6)));

    assertThat(InterchangeableValues.of(model.presolved())).isEqualTo(InterchangeableValues.NONE);
  }

  @Property(tries = 100, seed = "1")
  void countsStayExact(@ForAll long seed) {
    Random random = new Random(seed);
    TestModel drawn = new TestModel();
    List<Term> y = drawn.variables(5, 0, random.nextInt(1, 4));
    Supplier<Term> any = () -> y.get(random.nextInt(5));
    for (int i = random.nextInt(7); i > 0; i--) {
      Term differ = any.get().notEqualTo(any.get());
      drawn.require(
          random.nextBoolean() ? differ : TestModel.either(differ, any.get().equalTo(any.get())));
    }

    assertThat(drawn.count(TestModel.settings(Engine.AUTO)))
        .as("%s", drawn)
        .isEqualTo(drawn.enumerate().size());
  }
}
