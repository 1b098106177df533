package puzzles;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The model of its file in models, written with streams and helpers. */
public class Sudoku {
  @Param
  int[][] clue = {
    {0, 0, 0, 0, 0, 0, 0, 0, 0},
    {0, 0, 3, 0, 0, 0, 0, 0, 0},
    {0, 7, 0, 0, 9, 0, 2, 0, 0},
    {0, 5, 0, 0, 0, 7, 0, 0, 0},
    {0, 0, 0, 0, 4, 5, 7, 0, 0},
    {0, 0, 0, 1, 0, 0, 0, 3, 0},
    {0, 0, 1, 0, 0, 0, 0, 6, 8},
    {0, 0, 8, 5, 0, 0, 0, 1, 0},
    {0, 9, 0, 0, 0, 0, 4, 0, 0}
  };

  @Var(size = "9, 9")
  @Domain("1..9")
  int[][] cell;

  static boolean complete(IntStream digits) {
    return digits.boxed().collect(Collectors.toSet()).size() == 9;
  }

  @Constraint
  boolean clues() {
    return IntStream.range(0, 81)
        .allMatch(k -> clue[k / 9][k % 9] == 0 || clue[k / 9][k % 9] == cell[k / 9][k % 9]);
  }

  @Constraint
  boolean units() {
    return IntStream.range(0, 9)
        .allMatch(
            u ->
                complete(Arrays.stream(cell[u]))
                    && complete(Arrays.stream(cell).mapToInt(r -> r[u]))
                    && complete(
                        IntStream.range(0, 9)
                            .map(k -> cell[u / 3 * 3 + k / 3][u % 3 * 3 + k % 3])));
  }
}
