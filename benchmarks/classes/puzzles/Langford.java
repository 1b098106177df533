package puzzles;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The model of its file in models, written with streams and helpers. */
public class Langford {
  @Param int n = 8;

  @Var(size = "n, 2")
  @Domain("1..2 * n")
  int[][] place;

  @Constraint
  boolean once() {
    return Arrays.stream(place).flatMapToInt(Arrays::stream).distinct().count() == 2 * n;
  }

  int gap(int k) {
    return place[k][1] - place[k][0];
  }

  @Constraint
  boolean gaps() {
    return IntStream.range(0, n).allMatch(k -> gap(k) == k + 2);
  }
}
