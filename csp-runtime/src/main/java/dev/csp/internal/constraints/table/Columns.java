package dev.csp.internal.constraints.table;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Domain;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The rows of a table that the first domains allow, grouped by the value in each column. */
public final class Columns {
  final int rowCount;

  /** For each column, its values in rising order. */
  final long[][] values;

  /** For each column and each of those values, the rows that have it. */
  final int[][][] rows;

  /** For each column, the value in each row. */
  final int[][] cells;

  /** Takes, for each column, the value in each row. */
  public Columns(int[][] cells) {
    this.cells = cells;
    rowCount = cells[0].length;
    values = new long[cells.length][];
    rows = new int[cells.length][][];
    for (int column = 0; column < cells.length; column++) {
      group(column);
    }
  }

  /** The words that a bit set of rows for each value would take. */
  public long maskWords() {
    return Stream.of(values).mapToLong(column -> column.length).sum() * Bits.wordsFor(rowCount);
  }

  public Domain domain(int column) {
    return Domain.union(
        LongStream.of(values[column]).flatMap(value -> LongStream.of(value, value)).toArray());
  }

  private void group(int column) {
    int[] sorted = cells[column].clone();
    Arrays.sort(sorted);
    long[] distinct =
        IntStream.range(0, rowCount)
            .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
            .mapToLong(i -> sorted[i])
            .toArray();
    int[] counts = new int[distinct.length];
    for (int value : sorted) {
      counts[Arrays.binarySearch(distinct, value)]++;
    }
    values[column] = distinct;
    rows[column] = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int row = rowCount - 1; row >= 0; row--) {
      int index = Arrays.binarySearch(distinct, cells[column][row]);
      rows[column][index][--counts[index]] = row;
    }
  }
}
