package dev.csp.internal.base;

import static dev.csp.internal.testing.TestModel.either;
import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.model.Term;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each engine must find a cycle of differences over a billion values without creeping round it. */
@Timeout(60)
class CyclesTest {
  private final TestModel model = new TestModel();
  private final Term flag = model.variable(0, 1);
  private final Term x = model.variable(0, 1_000_000_000);
  private final Term y = model.variable(0, 1_000_000_000);

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LOCAL")
  void plainCycleFails(Engine engine) {
    Term z = model.variable(0, 1_000_000_000);
    model.require(x.lessThan(y), y.equalTo(z.plus(number(2))), z.plus(number(2)).atMost(x));

    assertThat(model.count(TestModel.settings(engine))).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "PROPAGATE", "LEARN"})
  void cycleUnderEitherDecisionFails(Engine engine) {
    model.require(
        x.lessThan(y),
        either(flag, y.lessThan(x)),
        either(flag.not(), y.plus(number(1)).lessThan(x)));

    assertThat(model.count(TestModel.settings(engine))).isZero();
  }

  @Test
  void cycleThroughTheLastAlternativeFails() {
    model.require(x.lessThan(y), either(y.lessThan(number(0)), y.lessThan(x)));

    assertThat(model.count(TestModel.settings(Engine.DEDUCE))).isZero();
  }
}
