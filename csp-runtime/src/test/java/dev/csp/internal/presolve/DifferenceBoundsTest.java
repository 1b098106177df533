package dev.csp.internal.presolve;

import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.flat.Flattener;
import dev.csp.internal.model.Term;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DifferenceBoundsTest {
  @Test
  void chainOfInequalitiesBoundsADifference() {
    TestModel model = new TestModel();
    List<Term> x = model.variables(3, 0, 9);
    model.require(x.get(0).lessThan(x.get(1)), x.get(1).plus(number(2)).atMost(x.get(2)));
    Flattener flattener = model.flattened();
    int rise = flattener.variable(x.get(2).minus(x.get(0)));
    int fall = flattener.variable(x.get(0).minus(x.get(2)).plus(number(1)));

    new DifferenceBounds().apply(flattener);

    assertThat(flattener.model().domain(rise)).hasToString("{3..9}");
    assertThat(flattener.model().domain(fall)).hasToString("{-8..-2}");
  }

  @Property(tries = 100, seed = "1")
  void countsStayExact(@ForAll long seed) {
    Random random = new Random(seed);
    TestModel model = new TestModel();
    List<Term> x = model.variables(4, 0, 6);
    Supplier<Term> any = () -> x.get(random.nextInt(4));
    for (int i = 0; i < 3; i++) {
      model.require(any.get().plus(number(random.nextInt(2))).atMost(any.get()));
    }
    model.require(
        TestModel.list(Stream.generate(() -> any.get().minus(any.get())).limit(3).toList())
            .allDifferent());

    for (Engine engine : List.of(Engine.PROPAGATE, Engine.LEARN)) {
      assertThat(model.count(TestModel.settings(engine)))
          .as("%s", model)
          .isEqualTo(model.enumerate().size());
    }
  }
}
