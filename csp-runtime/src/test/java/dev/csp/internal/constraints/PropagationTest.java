package dev.csp.internal.constraints;

import static dev.csp.internal.testing.TestModel.list;
import static dev.csp.internal.testing.TestModel.number;
import static dev.csp.internal.testing.TestModel.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.testing.TestModel;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What the propagators of the globals promise to remove. */
class PropagationTest {
  /** A constraint on four variables, and how many of the first it leaves arc consistent. */
  @SuppressWarnings("ImmutableEnumChecker") // The lambdas have no state.
  enum Promise {
    TABLE(
        4,
        x ->
            Catalogue.TABLE.of(
                list(x),
                numbers(
                    LongStream.range(0, 15)
                        .flatMap(i -> LongStream.of(i % 5, i * i % 5, i % 3, i / 3))
                        .toArray()),
                numbers(4))),
    COUNT(4, x -> Catalogue.COUNT.of(list(x), numbers(2)).equalTo(number(2))),
    INCREASING(4, x -> list(x).aggregate(Aggregation.INCREASING)),
    LEX_LESS(4, x -> Catalogue.LEX_LESS.of(list(x.subList(0, 2)), list(x.subList(2, 4)))),
    ALL_DIFFERENT(4, x -> list(x).allDifferent()),
    CONSTANT_ELEMENT(
        1,
        x -> Element.of(x.get(0), 0, numbers(3, 700, 5, 700, 9000).toList()).equalTo(number(700))),
    ELEMENT(1, x -> Element.of(x.get(0), 1, x.subList(1, 4)).equalTo(number(2)));

    final int consistent;
    final Function<List<Term>, Term> constraint;

    Promise(int consistent, Function<List<Term>, Term> constraint) {
      this.consistent = consistent;
      this.constraint = constraint;
    }
  }

  private final TestModel model = new TestModel();

  @Property(tries = 1000, seed = "12")
  void leavesJustTheValuesThatSolutionsHave(@ForAll Promise promise, @ForAll long seed) {
    Random random = new Random(seed);
    TestModel drawn = new TestModel();
    drawn.require(
        promise.constraint.apply(
            Stream.generate(() -> drawn.variable(TestModel.someOf(random, 5, 0, 4)))
                .limit(4)
                .toList()));
    List<List<Integer>> solutions = drawn.enumerate();

    List<Domain> left = drawn.propagated();

    assertThat(left == null).as("%s", drawn).isEqualTo(solutions.isEmpty());
    for (int variable : IntStream.range(0, left == null ? 0 : promise.consistent).toArray()) {
      assertThat(left.get(variable))
          .as("%s", drawn)
          .isEqualTo(
              Domain.of(solutions.stream().mapToLong(values -> values.get(variable)).toArray()));
    }
  }

  private Terms variables(long... ends) {
    return list(
        IntStream.range(0, ends.length / 2)
            .mapToObj(i -> model.variable(ends[2 * i], ends[2 * i + 1]))
            .toList());
  }

  private Domain firstAfter(Term constraint) {
    return model.require(constraint).propagated().get(0);
  }

  @Test
  void taskGoesAfterThoseThatItCannotPrecede() {
    assertThat(firstAfter(Catalogue.NO_OVERLAP.of(variables(0, 20, 1, 5, 1, 5), numbers(4, 3, 3))))
        .hasToString("{7..20}");
  }

  @Test
  void taskGoesAfterThoseThatMustStartBeforeItEnds() {
    assertThat(firstAfter(Catalogue.NO_OVERLAP.of(variables(8, 20, 0, 9, 1, 9), numbers(2, 5, 5))))
        .hasToString("{10..20}");
  }

  @Test
  void overloadFailsAtOnce() {
    model.require(Catalogue.NO_OVERLAP.of(list(model.variables(4, 0, 8)), numbers(3, 3, 3, 3)));

    assertThat(model.propagated()).isNull();
  }

  @Test
  void taskIsPushedPastAFullStretch() {
    assertThat(
            firstAfter(
                Catalogue.CUMULATIVE.of(
                    variables(0, 9, 1, 2, 5, 9), numbers(3, 4, 1), numbers(2, 2, 1), numbers(3))))
        .hasToString("{5..9}");
  }

  @Test
  void pathMayNotCloseEarly() {
    assertThat(firstAfter(Catalogue.CIRCUIT.of(variables(1, 4, 3, 3, 1, 1, 1, 4), numbers(1))))
        .hasToString("{4}");
  }

  @Test
  void wideVariableLeavesAHallInterval() {
    assertThat(firstAfter(variables(1, 900, 1, 2, 1, 2).allDifferent())).hasToString("{3..900}");
  }
}
