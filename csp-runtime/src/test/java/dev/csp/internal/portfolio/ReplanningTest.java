package dev.csp.internal.portfolio;

import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import dev.csp.options.ValueOrder;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Searches in which propagation or a falling bound takes wide domains down to words. */
class ReplanningTest {
  private static final int MARKS = 5;
  private static final int LONGEST = 160;

  @Property(tries = 30, seed = "1")
  void rulerWithLeastGapsIsAsShortAsByEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    int least = random.nextInt(1, 30);
    int[] gaps = random.ints(MARKS - 1, least, least + 3).toArray();
    TestModel model = new TestModel();
    List<Term> marks = model.variables(MARKS, 0, LONGEST);
    Terms distances = new Terms();
    for (int j = 1; j < MARKS; j++) {
      model.require(marks.get(j - 1).plus(number(gaps[j - 1])).atMost(marks.get(j)));
      marks.subList(0, j).stream().map(marks.get(j)::minus).forEach(distances::add);
    }
    model
        .require(marks.get(0).equalTo(number(0)), distances.allDifferent())
        .minimise(marks.get(MARKS - 1));
    int shortest =
        IntStream.rangeClosed(0, LONGEST)
            .filter(end -> canExtend(new int[] {0}, gaps, end))
            .findFirst()
            .orElseThrow();

    for (ValueOrder order : List.of(ValueOrder.AUTO, ValueOrder.MAX, ValueOrder.RANDOM)) {
      Settings settings =
          new Settings(
              random.nextInt(1, 4),
              null,
              0,
              TestModel.techniques(order),
              null,
              600,
              1L << random.nextInt(6, 21));
      List<List<Integer>> found = model.solutions(settings, Goal.BEST);

      assertThat(found)
          .allMatch(
              ruler -> hasDistinctDistances(ruler.stream().mapToInt(Integer::intValue).toArray()));
      assertThat(found.get(found.size() - 1)).as("%s", model).endsWith(shortest);
    }
  }

  @Property(tries = 30, seed = "2")
  void looselyDeclaredSumOfSquaresCountsAsByEnumeration(@ForAll long seed) {
    int total = new Random(seed).ints(3, 1, 75).map(root -> root * root).sum();
    long expected = 0;
    for (int c = 0; c <= LONGEST; c++) {
      for (int b = 0; b < c; b++) {
        for (int a = 0; a < b; a++) {
          expected += a * a + b * b + c * c == total ? 1 : 0;
        }
      }
    }
    TestModel model = new TestModel();
    List<Term> x = model.variables(3, 0, LONGEST);
    model.require(x.get(0).lessThan(x.get(1)), x.get(1).lessThan(x.get(2)));
    model.require(
        TestModel.list(x.stream().map(root -> root.times(root)).toList())
            .sum()
            .equalTo(number(total)));

    assertThat(model.count(TestModel.settings(Engine.AUTO))).isEqualTo(expected);
  }

  private static boolean canExtend(int[] marks, int[] gaps, int end) {
    if (marks.length == MARKS) {
      return hasDistinctDistances(marks);
    }
    int room = IntStream.of(gaps).skip(marks.length).sum();
    return IntStream.rangeClosed(marks[marks.length - 1] + gaps[marks.length - 1], end - room)
        .anyMatch(
            next ->
                canExtend(
                    IntStream.concat(IntStream.of(marks), IntStream.of(next)).toArray(),
                    gaps,
                    end));
  }

  private static boolean hasDistinctDistances(int[] marks) {
    return IntStream.range(0, MARKS)
            .flatMap(j -> IntStream.range(0, j).map(i -> marks[j] - marks[i]))
            .distinct()
            .count()
        == MARKS * (MARKS - 1) / 2;
  }
}
