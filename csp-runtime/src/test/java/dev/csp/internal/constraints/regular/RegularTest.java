package dev.csp.internal.constraints.regular;

import static dev.csp.internal.testing.TestModel.list;
import static dev.csp.internal.testing.TestModel.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegularTest {
  private final TestModel model = new TestModel();

  /** No two ones in a row, with the states 7 and -7. */
  private Term apart(List<Term> bits) {
    return Catalogue.REGULAR.of(
        list(bits), numbers(7, 0, 7, 7, 1, -7, -7, 0, 7), numbers(7), numbers(7, -7), numbers(3));
  }

  @ParameterizedTest
  @EnumSource(names = {"PROPAGATE", "LEARN"})
  void bitsWithoutNeighbouringOnesAreCountedByFibonacci(Engine engine) {
    model.require(apart(model.variables(20, 0, 1)));

    assertThat(model.count(TestModel.settings(engine))).isEqualTo(17_711);
  }

  @ParameterizedTest
  @EnumSource(names = {"PROPAGATE", "LEARN"})
  void longSequenceMayBeAnAlternative(Engine engine) {
    List<Term> bits = model.variables(3000, 0, 1);
    Term isOne = bits.get(0).equalTo(TestModel.number(1));
    model.require(
        isOne, TestModel.either(apart(bits), list(bits).sum().equalTo(TestModel.number(0))));

    assertThat(model.solutions(TestModel.settings(engine), Goal.solutions(1)))
        .singleElement()
        .asString()
        .doesNotContain("1, 1");
  }

  @Property(tries = 200, seed = "1")
  void propagationLeavesJustTheValuesOfAcceptedSequences(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] rows =
        IntStream.range(0, 12)
            .filter(pair -> random.nextInt(4) > 0)
            .mapToObj(pair -> new int[] {pair / 3, pair % 3, random.nextInt(4)})
            .toArray(int[][]::new);
    TestModel drawn = new TestModel();
    List<Term> values =
        Stream.generate(() -> drawn.variable(TestModel.someOf(random, 6, 0, 3))).limit(6).toList();
    drawn.require(
        Catalogue.REGULAR.of(
            list(values),
            numbers(Stream.of(rows).flatMapToInt(IntStream::of).asLongStream().toArray()),
            numbers(0),
            numbers(1, 3),
            numbers(3)),
        sequence -> dev.csp.annotations.Constraints.regular(sequence, rows, 0, new int[] {1, 3}));
    List<List<Integer>> solutions = drawn.enumerate();

    assertThat(drawn.propagated())
        .isEqualTo(
            solutions.isEmpty()
                ? null
                : IntStream.range(0, 6)
                    .mapToObj(
                        i -> Domain.of(solutions.stream().mapToLong(each -> each.get(i)).toArray()))
                    .toList());
    assertThat(drawn.count(TestModel.settings(Engine.LEARN))).isEqualTo(solutions.size());
  }

  @Test
  void twoTransitionsByOneValueAreRefused() {
    assertThatThrownBy(
            () ->
                Catalogue.REGULAR.of(
                    list(model.variables(2, 0, 1)),
                    numbers(4, 1, 5, 4, 1, 6),
                    numbers(4),
                    numbers(5),
                    numbers(3)))
        .isInstanceOf(ModelFault.class)
        .hasMessageContaining("from state 4 by the value 1");
  }
}
