package dev.csp.internal.textbook;

import static dev.csp.internal.testing.TestModel.either;
import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.events.SearchEvent;
import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.interval.SimpleBound;
import dev.csp.internal.flat.interval.Truth;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SplitSearchTest {
  private final TestModel model = new TestModel();

  /** Example 4 of Fraenzle, Eggers and Teige. */
  @ParameterizedTest
  @CsvSource({"-15, TRUE", "15, FALSE", "0, INCONCLUSIVE"})
  void simpleBoundIsJudgedByTheEndsOfItsIntervals(int gap, Truth truth) {
    Valuation intervals = new Valuation(List.of(Domain.range(-2, 4), Domain.range(2, 10)));

    assertThat(new SimpleBound(0, 1, gap).truth(intervals)).isEqualTo(truth);
  }

  /** Their example 6. */
  @Test
  void onlyAlternativeLeftNarrowsItsVariables() {
    Term a = model.variable(0, 1);
    Term b = model.variable(4, 20);
    model.require(either(a.atLeast(b), b.atLeast(model.variable(10, 15).plus(number(4)))));

    assertThat(model.trace(Techniques.AUTO.with(Engine.DEDUCE), Goal.solutions(1)))
        .extracting(SearchEvent::toString)
        .startsWith("remove 4..13 from b by test:1", "decide b <= 17")
        .endsWith("solution");
    assertThat(model.trace(Techniques.AUTO.with(Engine.SPLIT), Goal.solutions(1)))
        .extracting(SearchEvent::toString)
        .startsWith("decide b <= 12", "fail by test:1")
        .endsWith("solution");
  }

  @ParameterizedTest
  @EnumSource(names = {"SPLIT", "DEDUCE"})
  void boxesAreCountedWithoutVisitingTheirPoints(Engine engine) {
    Supplier<Term> isHigh = () -> model.variable(1, 1 << 20).greaterThan(number(1 << 19));
    model.require(either(isHigh.get(), isHigh.get()));

    assertThat(model.count(TestModel.settings(engine))).isEqualTo(3L << 38);
  }
}
