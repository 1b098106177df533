package dev.csp.internal.kernels;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Arithmetic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Gaussian elimination from the last variable of an order backwards. It finds the equations that
 * follow from the model's and that end earlier, each of which settles one more variable of a sweep.
 */
final class Elimination {
  /** Elimination is cubic in this. */
  private static final int MAX_EQUATIONS = 64;

  /** Below this, no product of two rows overflows. */
  private static final long MAX_MAGNITUDE = 1 << 24;

  private Elimination() {}

  static List<SweepModel.Sum> implied(List<SweepModel.Sum> sums, int[] order) {
    Map<Integer, long[]> endingAt = new HashMap<>();
    List<SweepModel.Sum> implied = new ArrayList<>();
    for (SweepModel.Sum sum :
        sums.stream().filter(SweepModel.Sum::isEquation).limit(MAX_EQUATIONS).toList()) {
      long[] stated = Arrays.copyOf(sum.along(order), order.length + 1);
      stated[order.length] = sum.total();
      long[] row = stated;
      while (isModest(row) && endingAt.containsKey(end(row))) {
        row = without(row, requireNonNull(endingAt.get(end(row))));
      }
      if (isModest(row) && end(row) >= 0) {
        endingAt.put(end(row), row);
        implied.addAll(end(row) < end(stated) ? List.of(sumOf(row, order)) : List.of());
      }
    }
    return implied;
  }

  /** A row has a coefficient for each level, and then its total. */
  private static int end(long[] row) {
    int level = row.length - 2;
    while (level >= 0 && row[level] == 0) {
      level--;
    }
    return level;
  }

  private static long[] without(long[] row, long[] pivot) {
    int end = end(row);
    long[] rest = new long[row.length];
    long divisor = 0;
    for (int i = 0; i < rest.length; i++) {
      rest[i] = row[i] * pivot[end] - pivot[i] * row[end];
      divisor = Arithmetic.greatestCommonDivisor(divisor, rest[i]);
    }
    for (int i = 0; i < rest.length && divisor > 1; i++) {
      rest[i] /= divisor;
    }
    return rest;
  }

  private static boolean isModest(long[] row) {
    for (long entry : row) {
      if (Math.abs(entry) > MAX_MAGNITUDE / row.length) {
        return false;
      }
    }
    return true;
  }

  private static SweepModel.Sum sumOf(long[] row, int[] order) {
    Map<Integer, Long> coefficients = new HashMap<>();
    IntStream.range(0, order.length)
        .filter(level -> row[level] != 0)
        .forEach(level -> coefficients.put(order[level], row[level]));
    return new SweepModel.Sum(coefficients, row[order.length], true, false);
  }
}
