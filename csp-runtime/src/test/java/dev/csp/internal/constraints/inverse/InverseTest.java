package dev.csp.internal.constraints.inverse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Domain;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.run.Goal;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InverseTest {
  private final TestModel model = new TestModel();

  /** The catalogue's random calls give both lists the same first index. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LOCAL")
  void valuesAreIndicesOfTheOtherList(Engine engine) {
    Terms f = TestModel.list(model.variables(3, -9, 9));
    Terms g = TestModel.list(model.variables(3, -9, 9));
    model.require(Catalogue.INVERSE.of(f, g, TestModel.numbers(5), TestModel.numbers(-1)));
    f.toList().forEach(value -> model.require(value.in(Domain.range(-2, 2))));
    g.toList().forEach(value -> model.require(value.in(Domain.range(4, 8))));

    assertThat(model.solutions(TestModel.settings(engine), Goal.ALL))
        .hasSize(6)
        .contains(List.of(0, 1, -1, 7, 5, 6));
  }

  @Test
  void valueGoesWhereItsPartnerCannotPointBack() {
    List<Term> f = model.variables(4, 1, 4);
    List<Term> g = model.variables(4, 1, 4);
    model.require(
        Catalogue.INVERSE.of(TestModel.list(f), TestModel.list(g), Terms.of(), Terms.of()),
        g.get(2).greaterThan(TestModel.number(1)));

    assertThat(model.propagated().get(0)).hasToString("{1..2, 4}");
  }
}
