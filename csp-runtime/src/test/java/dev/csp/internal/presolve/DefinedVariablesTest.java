package dev.csp.internal.presolve;

import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Equality;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import dev.csp.internal.testing.TestModel;
import java.util.List;
import org.junit.jupiter.api.Test;

class DefinedVariablesTest {
  private final TestModel model = new TestModel();
  private final Term x = model.variable(0, 3);
  private final Term y = model.variable(0, 3);
  private final Term z = model.variable(-5, 20);

  private List<Expression> presolved() {
    FlatModel flat = model.after(new DefinedVariables());
    assertThat(TestModel.enumerate(flat)).isEqualTo(model.enumerate());
    return flat.constraints();
  }

  @Test
  void declaredVariableTakesThePlaceOfADefinedOne() {
    model.require(x.times(y).equalTo(z));

    assertThat(presolved())
        .containsExactly(new Equality(2, new Call(Operator.MULTIPLY, new int[] {0, 1})));
    assertThat(model.after(new DefinedVariables()).domain(2)).hasToString("{0..9}");
  }

  @Test
  void valueThatIsUsedElsewhereKeepsItsVariable() {
    model.require(z.equalTo(x.times(y)), x.times(y).atLeast(number(2)));

    assertThat(presolved()).hasSize(2).noneMatch(Equality.class::isInstance);
  }

  @Test
  void variableIsNotDefinedByItself() {
    model.require(z.equalTo(x.times(y.plus(z))));

    assertThat(presolved()).hasSize(1).noneMatch(Equality.class::isInstance);
  }
}
