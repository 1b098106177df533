package dev.csp.internal.presolve;

import static dev.csp.internal.testing.TestModel.either;
import static dev.csp.internal.testing.TestModel.list;
import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.testing.TestModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SymmetriesTest {
  private static Symmetries of(TestModel model) {
    FlatModel flat = model.presolved();
    return Symmetries.of(flat, flat::domain, Deadline.endless());
  }

  /** Returns the factor. */
  private static int checked(TestModel model) {
    int all = model.enumerate().size();
    Symmetries found;
    try {
      found = of(model);
    } catch (Contradiction contradiction) {
      assertThat(all).isZero();
      return 1;
    }
    found.constraints().forEach(model::require);
    assertThat(found.factor().intValueExact() * model.enumerate().size())
        .as("%s", model)
        .isEqualTo(all);
    return found.factor().intValueExact();
  }

  @Test
  void magicSquareHasTheSymmetriesOfASquare() {
    TestModel model = new TestModel();
    List<Term> x = model.variables(9, 1, 9);
    model.require(list(x).allDifferent());
    for (String line : List.of("012", "345", "678", "036", "147", "258", "048", "246")) {
      model.require(
          list(line.chars().mapToObj(cell -> x.get(cell - '0')).toList())
              .sum()
              .equalTo(number(15)));
    }

    assertThat(of(model).factor()).isEqualTo(8);
  }

  @Test
  void queensAreReflected() {
    assertThat(checked(TestModel.queens(6))).isEqualTo(2);
  }

  @Test
  void variablesThatMayBeEqualAreLeftAlone() {
    TestModel model = new TestModel();
    List<Term> x = model.variables(3, 0, 4);

    assertThat(checked(model.require(list(x).sum().equalTo(number(5))))).isEqualTo(1);
  }

  @Test
  void sidesOfAnEquationMayChangePlaces() {
    TestModel model = new TestModel();
    List<Term> x = model.variables(4, 1, 8);
    model.require(
        list(x).allDifferent(), x.get(0).times(x.get(1)).equalTo(x.get(3).times(x.get(2))));

    assertThat(checked(model)).isEqualTo(8);
  }

  /** Each model is closed under a random renaming, but for a flaw that one in three gets. */
  @Test
  void countsStayExactOnSymmetricAndNearlySymmetricModels() {
    Random random = new Random(Long.getLong("csp.seed", 0));
    int reduced = 0;
    for (int draw = 0; draw < 300; draw++) {
      TestModel model = new TestModel();
      List<Term> x = model.variables(5, -2, random.nextInt(2, 4));
      List<Term> images = new ArrayList<>(x);
      Collections.shuffle(images, random);
      model.require(list(x.subList(0, random.nextInt(3) == 0 ? 3 : 5)).allDifferent());
      for (int rule = random.nextInt(1, 3); rule > 0; rule--) {
        Term first = drawn(x, random);
        Term term = first;
        do {
          model.require(term);
          term = term.substitute(images::get);
        } while (!term.equals(first));
      }
      if (random.nextInt(3) == 0) {
        model.require(drawn(x, random));
      }
      reduced += checked(model) > 1 ? 1 : 0;
    }
    assertThat(reduced).isGreaterThan(60);
  }

  private static Term drawn(List<Term> variables, Random random) {
    List<Term> x = new ArrayList<>(variables);
    Collections.shuffle(x, random);
    Term k = number(random.nextInt(-1, 4));
    Term gap = x.get(0).minus(x.get(1));
    return switch (random.nextInt(8)) {
      case 0 -> Term.apply(Operator.ABS, gap).notEqualTo(k);
      case 1 -> gap.notEqualTo(k);
      case 2 -> gap.plus(x.get(2)).atMost(k.plus(number(3)));
      case 3 -> gap.notEqualTo(x.get(2).minus(x.get(3)).plus(k));
      case 4 -> x.get(0).times(x.get(1)).times(x.get(2)).notEqualTo(k);
      case 5 -> Terms.of(gap, x.get(2).minus(x.get(3)), x.get(4).plus(k)).allDifferent();
      case 6 ->
          either(
              gap.atMost(k),
              Term.apply(Operator.MODULO, x.get(2), x.get(3).plus(x.get(4))).equalTo(number(0)));
      default -> Term.apply(Operator.SQUARE, gap.plus(x.get(2))).notEqualTo(k);
    };
  }
}
