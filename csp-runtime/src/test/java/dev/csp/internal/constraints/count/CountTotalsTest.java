package dev.csp.internal.constraints.count;

import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Term;
import dev.csp.internal.testing.TestModel;
import java.util.List;
import org.junit.jupiter.api.Test;

class CountTotalsTest {
  private static TestModel twoOnesAndTwoTwos(int highest) {
    TestModel model = new TestModel();
    List<Term> list = model.variables(5, 0, highest);
    for (int value : new int[] {1, 2}) {
      model.require(
          Catalogue.COUNT.of(TestModel.list(list), TestModel.numbers(value)).equalTo(number(2)));
    }
    return model;
  }

  @Test
  void countsOfAllValuesButOneImplyTheLast() {
    TestModel model = twoOnesAndTwoTwos(2);
    FlatModel flat = model.after(new CountTotals());

    assertThat(flat.implied()).hasSize(1);
    assertThat(TestModel.enumerate(flat)).isEqualTo(model.enumerate());
    assertThat(model.require(new Term.Variable(4).equalTo(number(0))).propagated().get(0))
        .hasToString("{1..2}");
  }

  @Test
  void twoUncountedValuesImplyNothing() {
    assertThat(twoOnesAndTwoTwos(3).after(new CountTotals()).implied()).isEmpty();
  }
}
