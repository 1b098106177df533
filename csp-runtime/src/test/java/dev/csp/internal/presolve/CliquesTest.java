package dev.csp.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Term;
import dev.csp.internal.testing.TestModel;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CliquesTest {
  private static TestModel differing(int count, int values, BiPredicate<Integer, Integer> differ) {
    TestModel model = new TestModel();
    List<Term> x = model.variables(count, 1, values);
    return model.forPairs(
        count, (i, j) -> differ.test(i, j) ? x.get(i).notEqualTo(x.get(j)) : Term.truth(true));
  }

  @Test
  void largeCliqueTakesThePlaceOfItsPairs() {
    FlatModel flat = differing(7, 6, (i, j) -> j < 6 || i == 0).after(new Cliques());

    assertThat(flat.constraints())
        .extracting(Expression::arguments)
        .containsExactly(new int[] {0, 6}, new int[] {0, 1, 2, 3, 4, 5});
    assertThat(flat.implied()).isEmpty();
  }

  @Test
  void smallCliqueIsImplied() {
    FlatModel flat = differing(3, 3, (i, j) -> true).after(new Cliques());

    assertThat(flat.constraints()).hasSize(3);
    assertThat(flat.implied()).containsExactly(new Call(new AllDifferent(3), new int[] {0, 1, 2}));
  }

  @Property(tries = 20, seed = "1")
  void keepsAllSolutions(@ForAll long seed) {
    Random random = new Random(seed);
    TestModel model = differing(6, random.nextInt(4, 7), (i, j) -> random.nextInt(10) > 0);

    assertThat(TestModel.enumerate(model.after(new Cliques()))).isEqualTo(model.enumerate());
  }
}
