package dev.csp.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CheapestMatchingTest {
  @Test
  void costIsTheLeastOfAllMatchings() {
    Random random = new Random(1);
    for (int draw = 0; draw < 500; draw++) {
      int rows = 1 + random.nextInt(5);
      int columns = rows + random.nextInt(3);
      double[][] costs =
          Stream.generate(() -> random.ints(columns, -9, 9).asDoubleStream().toArray())
              .limit(rows)
              .toArray(double[][]::new);

      CheapestMatching matching = new CheapestMatching(costs);

      assertThat(IntStream.range(0, rows).map(matching::columnOf)).doesNotHaveDuplicates();
      assertThat(
              IntStream.range(0, rows).mapToDouble(row -> costs[row][matching.columnOf(row)]).sum())
          .isEqualTo(least(costs, 0, 0));
    }
  }

  private static double least(double[][] costs, int row, int taken) {
    return row == costs.length
        ? 0
        : IntStream.range(0, costs[row].length)
            .filter(column -> (taken >> column & 1) == 0)
            .mapToDouble(column -> costs[row][column] + least(costs, row + 1, taken | 1 << column))
            .min()
            .orElseThrow();
  }
}
