package dev.csp.internal.constraints.element;

import static dev.csp.internal.testing.TestModel.number;
import static dev.csp.internal.testing.TestModel.someOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.model.Element;
import dev.csp.internal.model.Term;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Propagation;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WordElementTest {
  /** The indices and the result are among the choices, as in a quasigroup. */
  @Property(tries = 150)
  void countIsRightWhereAnIndexIsAlsoAChoiceOrTheResult(@ForAll long seed) {
    Random random = new Random(seed);
    TestModel model = new TestModel();
    List<Term> x =
        Stream.generate(() -> model.variable(someOf(random, 6, -1, 2))).limit(6).toList();
    for (int rule = random.nextInt(1, 3); rule > 0; rule--) {
      Term row = random.nextBoolean() ? number(1) : x.get(random.nextInt(6));
      Term index = number(2).times(row).plus(x.get(random.nextInt(6)));
      model.require(Element.of(index, 0, x).equalTo(x.get(random.nextInt(6))));
    }

    for (Propagation strength : List.of(Propagation.FORWARD, Propagation.ARC)) {
      assertThat(model.count(TestModel.settings(TestModel.techniques(strength))))
          .as("%s", model)
          .isEqualTo(model.enumerate().size());
    }
  }
}
