package dev.csp.internal.fd.propagation;

import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Box;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.model.Shape;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CompiledPredicateTest {
  /** {@code x * x - y * x <= z}. It cannot be solved, and its bounds are loose. */
  private static final class Parabola implements Shape {
    @Override
    public long value(long[] a) {
      return a[0] * a[0] - a[1] * a[0] <= a[2] ? 1 : 0;
    }

    @Override
    public BigInteger exactValue(BigInteger[] a) {
      return BigInteger.valueOf(
          value(Stream.of(a).mapToLong(BigInteger::longValueExact).toArray()));
    }

    @Override
    public void bound(Box box) {
      Interval x = box.argument(0);
      Interval left = box.subtract(box.square(x), box.multiply(box.argument(1), x));
      box.narrows(box.between(0, left.low() <= box.argument(2).high() ? 1 : 0));
    }
  }

  @Property(tries = 100)
  void halvingAWideLastVariableLosesNoValue(@ForAll long seed) {
    Random random = new Random(seed);
    TestModel model = new TestModel();
    Term y = model.variable(TestModel.someOf(random, 3, -300, 300));
    Term x = model.variable(Domain.of(random.longs(random.nextInt(2, 600), -400, 400).toArray()));
    model.require(Term.apply(new Parabola(), x, y, number(random.nextInt(-9000, 9000))));

    assertThat(model.solutions(TestModel.settings(Engine.PROPAGATE), Goal.ALL))
        .containsExactlyInAnyOrderElementsOf(model.enumerate());
  }
}
