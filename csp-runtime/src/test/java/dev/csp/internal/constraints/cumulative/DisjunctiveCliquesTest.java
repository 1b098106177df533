package dev.csp.internal.constraints.cumulative;

import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Term;
import dev.csp.internal.testing.TestModel;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DisjunctiveCliquesTest {
  private static TestModel tasksApart(int count, BiFunction<Integer, Integer, Integer> gap) {
    TestModel model = new TestModel();
    List<Term> starts = model.variables(count, 0, 6);
    BiFunction<Integer, Integer, Term> before =
        (i, j) -> starts.get(i).plus(number(gap.apply(i, j))).atMost(starts.get(j));
    return model.forPairs(
        count, (i, j) -> TestModel.either(before.apply(i, j), before.apply(j, i)));
  }

  @Test
  void taskIsAsLongAsItsShortestGap() {
    FlatModel flat = tasksApart(3, (i, j) -> 1 + i + j).after(new DisjunctiveCliques());

    assertThat(flat.implied()).hasSize(1);
    assertThat(flat.expand(flat.implied().get(0)).operands())
        .endsWith(number(2), number(2), number(3));
  }

  @Property(tries = 30, seed = "1")
  void keepsAllSolutions(@ForAll long seed) {
    int[] gaps = new Random(seed).ints(16, 0, 4).toArray();
    TestModel model = tasksApart(4, (i, j) -> gaps[4 * i + j]);

    assertThat(TestModel.enumerate(model.after(new DisjunctiveCliques())))
        .isEqualTo(model.enumerate());
  }
}
