package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.run.Goal;
import dev.csp.options.Engine;
import dev.csp.testing.Models;
import dev.csp.testing.RandomSettings;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Searches in which propagation or a falling bound takes wide domains down to words. */
class ReplanningTest {
  private static final int MARKS = 5;
  private static final int LONGEST = 160;

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void rulerWithLeastGapsIsAsShortAsByEnumeration(@ForAll long seed) {
    Random random = new Random(seed + Long.getLong("csp.seed", 0));
    int least = random.nextInt(1, 30);
    int[] gaps = random.ints(MARKS - 1, least, least + 3).toArray();
    String text =
        """
        const N = %d;
        param gap[2..N] = %s;
        csp main() begin
          minimize mark[N];
          var mark[1..N] : {0..%d};
          constraint {
            mark[1] = 0;
            forall (i in [2..N]: mark[i-1] + gap[i] <= mark[i];)
            alldiff([mark[j] - mark[i] | i in [1..N], j in [i+1..N]]);
          }
        end
        """
            .formatted(MARKS, Arrays.toString(gaps), LONGEST);
    int shortest =
        IntStream.rangeClosed(0, LONGEST)
            .filter(end -> canExtend(new int[] {0}, gaps, end))
            .findFirst()
            .orElseThrow();
    for (String order : List.of("auto", "max", "random")) {
      List<List<Integer>> found =
          Models.solutions(
              Models.interpreted(text),
              Models.settings("--engine=propagate", "--value-order=" + order),
              Goal.BEST);
      assertThat(found)
          .allMatch(
              ruler -> hasDistinctDistances(ruler.stream().mapToInt(Integer::intValue).toArray()));
      assertThat(found.get(found.size() - 1)).as(text).endsWith(shortest);
    }
  }

  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
  void looselyDeclaredSumOfSquaresCountsAsByEnumeration(@ForAll long seed) {
    Random random = new Random(seed + Long.getLong("csp.seed", 0));
    int total = random.ints(3, 1, 75).map(root -> root * root).sum();
    long expected =
        IntStream.rangeClosed(0, LONGEST)
            .mapToLong(
                c ->
                    IntStream.range(0, c)
                        .mapToLong(
                            b ->
                                IntStream.range(0, b)
                                    .filter(a -> a * a + b * b + c * c == total)
                                    .count())
                        .sum())
            .sum();
    String text =
        Models.main(
            "a, b, c : {0.." + LONGEST + "};", "a < b; b < c; a * a + b * b + c * c = " + total);
    assertThat(Models.count(Models.interpreted(text), RandomSettings.draw(Engine.AUTO, random)))
        .as(text)
        .isEqualTo(expected);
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
