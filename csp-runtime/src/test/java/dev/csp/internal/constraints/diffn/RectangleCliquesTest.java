package dev.csp.internal.constraints.diffn;

import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RectangleCliquesTest {
  private static TestModel rectangles(
      int count, int room, IntBinaryOperator size, boolean interleaved) {
    TestModel model = new TestModel();
    List<Term> all = model.variables(2 * count, 0, room);
    return model.forPairs(
        count,
        (i, j) -> {
          Terms ways = new Terms();
          for (int axis = 0; axis < 2; axis++) {
            Term one = all.get(interleaved ? 2 * i + axis : axis * count + i);
            Term other = all.get(interleaved ? 2 * j + axis : axis * count + j);
            ways.add(one.plus(number(size.applyAsInt(i, axis))).atMost(other));
            ways.add(other.plus(number(size.applyAsInt(j, axis))).atMost(one));
          }
          return ways.any();
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pairsInPlainLoopsImplyOneDiffn(boolean interleaved) {
    FlatModel flat =
        rectangles(3, 9, (i, axis) -> 1 + i + 3 * axis, interleaved).after(new RectangleCliques());

    assertThat(flat.implied()).hasSize(1);
    assertThat(flat.expand(flat.implied().get(0)).operands())
        .endsWith(number(1), number(2), number(3), number(4), number(5), number(6));
  }

  @Property(tries = 30, seed = "1")
  void learnerCountsAsEnumerationDoes(@ForAll long seed, @ForAll boolean interleaved) {
    Random random = new Random(seed);
    TestModel model = rectangles(4, 2, (i, axis) -> random.nextInt(1, 3), interleaved);

    assertThat(model.count(TestModel.settings(Engine.LEARN))).isEqualTo(model.enumerate().size());
  }
}
