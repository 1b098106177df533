package dev.csp.internal.model;

import dev.csp.internal.base.Arithmetic;
import java.nio.LongBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The arguments are one of the rows of a table. Equal only to itself. */
public final class Table implements Global {
  private final int arity;
  private final int rowCount;
  private final int[] cells;
  private final int from;

  /** Made when first needed, since most tables are only ever read row by row. */
  private volatile @Nullable Set<LongBuffer> rowSet;

  /** The rows lie one after another in an array that nobody changes. */
  public Table(int arity, int rowCount, int[] cells, int from) {
    this.arity = arity;
    this.rowCount = rowCount;
    this.cells = cells;
    this.from = from;
  }

  public int rowCount() {
    return rowCount;
  }

  public int cell(int row, int column) {
    return cells[from + row * arity + column];
  }

  /** The fewest arguments that must change to make a row. */
  @Override
  public long violation(long[] arguments) {
    int least = Math.max(1, arity);
    for (int row = 0; row < rowCount() && least > 0; row++) {
      int different = 0;
      for (int column = 0; column < arity && different < least; column++) {
        different += cell(row, column) == arguments[column] ? 0 : 1;
      }
      least = different;
    }
    return least;
  }

  @Override
  public long stepsOfValue(int columns) {
    return rowCount() + 1L;
  }

  @Override
  public long value(long[] arguments) {
    Set<LongBuffer> rows = rowSet;
    if (rows == null) {
      rows = new HashSet<>();
      for (int row = 0; row < rowCount; row++) {
        long[] values = new long[arity];
        for (int column = 0; column < arity; column++) {
          values[column] = cell(row, column);
        }
        rows.add(LongBuffer.wrap(values));
      }
      rowSet = rows;
    }
    return Arithmetic.truth(rows.contains(LongBuffer.wrap(arguments, 0, arity)));
  }

  @Override
  public Term decompose(List<Term> arguments) {
    Terms alternatives = new Terms();
    for (int row = 0; row < rowCount; row++) {
      Terms matches = new Terms();
      for (int column = 0; column < arity; column++) {
        matches.add(arguments.get(column).equalTo(Term.constant(cell(row, column))));
      }
      alternatives.add(matches.all());
    }
    return alternatives.any();
  }
}
