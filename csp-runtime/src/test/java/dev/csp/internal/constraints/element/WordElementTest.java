package dev.csp.internal.constraints.element;

import static dev.csp.internal.testing.TestModel.number;
import static dev.csp.internal.testing.TestModel.someOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.model.Element;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Propagation;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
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

  /** So many share their list that the places of the values are noted. */
  @Property(tries = 150)
  void countIsRightWhereManyIndexOneList(@ForAll long seed) {
    Random random = new Random(seed);
    TestModel model = new TestModel();
    List<Term> x =
        Stream.generate(() -> model.variable(someOf(random, 9, -1, 2))).limit(6).toList();
    Supplier<Term> any = () -> x.get(random.nextInt(6));
    int length = random.nextBoolean() ? 9 : 70;
    List<Term> list =
        Stream.generate(() -> random.nextInt(8) == 0 ? number(1) : any.get())
            .limit(length)
            .toList();
    Terms picked = new Terms();
    for (int use = random.nextInt(8, 12); use > 0; use--) {
      Term index =
          switch (random.nextInt(5)) {
            case 0 -> any.get().plus(number(length - 7));
            case 1 -> any.get().times(any.get());
            case 2 -> Element.of(any.get(), -1, list);
            default -> number(length / 4).times(any.get()).plus(any.get());
          };
      picked.add(Element.of(index, -length / 4, list));
    }
    model.require(picked.sum().equalTo(number(random.nextInt(12))));
    model.require(picked.toList().get(0).equalTo(any.get()));

    int expected = model.enumerate().size();
    for (Propagation strength : List.of(Propagation.FORWARD, Propagation.ARC)) {
      assertThat(model.count(TestModel.settings(TestModel.techniques(strength))))
          .as("%s", model)
          .isEqualTo(expected);
    }
  }
}
