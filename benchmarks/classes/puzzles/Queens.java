package puzzles;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The model of its file in models, written with streams and helpers. */
public class Queens {
  @Param int n = 8;

  @Var(size = "n")
  @Domain("0..n - 1")
  int[] row;

  private boolean allDiffer(IntUnaryOperator line) {
    return IntStream.range(0, n).map(line).distinct().count() == n;
  }

  @Constraint
  boolean safe() {
    return allDiffer(c -> row[c]) && allDiffer(c -> row[c] + c) && allDiffer(c -> row[c] - c);
  }
}
