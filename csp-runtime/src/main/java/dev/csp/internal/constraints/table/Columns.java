package dev.csp.internal.constraints.table;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Table;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a table that the first domains allow, grouped by the value in each column. */
final class Columns {
  final int rowCount;

  /** For each column, its values in rising order. */
  final long[][] values;

  /** For each column and each of those values, the rows that have it. */
  final int[][][] rows;

  /** For each column, the value in each row. */
  final int[][] cells;

  /** Takes, for each column, the value in each row. */
  private Columns(int[][] cells) {
    this.cells = cells;
    rowCount = cells[0].length;
    values = new long[cells.length][];
    rows = new int[cells.length][][];
    for (int column = 0; column < cells.length; column++) {
      group(column);
    }
  }

  /**
   * The rows that some variables can take, with one column for each different variable.
   *
   * @param variables the variable of each of the table's columns
   */
  static Columns of(Table table, int[] variables, IntFunction<Domain> domains) {
    List<Integer> order = IntStream.of(variables).boxed().toList();
    int[] firstUses = IntStream.of(variables).map(order::indexOf).toArray();
    int[] rows =
        IntStream.range(0, table.rowCount())
            .filter(
                row -> {
                  for (int column = 0; column < variables.length; column++) {
                    int value = table.cell(row, column);
                    if (value != table.cell(row, firstUses[column])
                        || !domains.apply(variables[column]).contains(value)) {
                      return false;
                    }
                  }
                  return true;
                })
            .toArray();
    return new Columns(
        IntStream.of(firstUses)
            .distinct()
            .mapToObj(column -> IntStream.of(rows).map(row -> table.cell(row, column)).toArray())
            .toArray(int[][]::new));
  }

  /** The words that a bit set of rows for each value would take. */
  long maskWords() {
    return Stream.of(values).mapToLong(column -> column.length).sum() * Bits.wordsFor(rowCount);
  }

  Domain domain(int column) {
    return Domain.of(values[column]);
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
