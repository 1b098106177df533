package dev.csp.internal.constraints.element;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.state.Store;

/**
 * {@code result = list[f(row, column)]} on words, as in {@code grid[i, j]}; a list has no row. It
 * needs no variable for the index, through which only bounds would pass.
 */
final class WordElement {
  static final int NO_ROW = -1;

  final int row;
  final int column;
  final int result;
  final Places places;

  /** The row, if there is one, and the column. */
  final int[] indices;

  WordElement(int[] indices, int result, Places places) {
    this.indices = indices;
    this.result = result;
    this.places = places;
    row = indices.length == 1 ? NO_ROW : indices[0];
    column = indices[indices.length - 1];
  }

  long rowsIn(Store store) {
    return row == NO_ROW ? 1 : store.word(row);
  }

  /**
   * Tries each pair of a row and a column, and leaves only values with a support. Where a choice or
   * the result is itself an index, it has that index's value.
   */
  boolean scan(Store store, int[] list, long[] bases) {
    long rows = rowsIn(store);
    long columns = store.word(column);
    long results = store.word(result);
    long base = store.layout().base(result);
    long keptRows = 0;
    long keptColumns = 0;
    long keptResults = 0;
    for (long rest = rows; rest != 0; rest = Bits.withoutLowest(rest)) {
      long ofRow = Long.lowestOneBit(rest);
      int first = places.width * Bits.lowest(rest);
      long supported = 0;
      for (long others = columns; others != 0; others = Bits.withoutLowest(others)) {
        long ofColumn = Long.lowestOneBit(others);
        int place = places.table[first + Bits.lowest(others)];
        int choice = list[place];
        long values = choice == row ? ofRow : choice == column ? ofColumn : store.word(choice);
        long common =
            Bits.shift(values, bases[place] - base)
                & (result == row ? ofRow : result == column ? ofColumn : results);
        keptResults |= common;
        supported |= ofColumn & ~Bits.allIfEmpty(common);
      }
      keptColumns |= supported;
      keptRows |= ofRow & ~Bits.allIfEmpty(supported);
    }
    if (!keep(store, keptRows, keptColumns, keptResults)) {
      return false;
    }
    if (!Bits.hasAtMostOne(rows) || !Bits.hasAtMostOne(columns)) {
      return true;
    }
    int place = places.table[places.width * Bits.lowest(rows) + Bits.lowest(columns)];
    return store.retain(list[place], Bits.shift(keptResults, base - bases[place]));
  }

  boolean keep(Store store, long rows, long columns, long results) {
    return store.retain(column, columns)
        && store.retain(result, results)
        && (row == NO_ROW || store.retain(row, rows));
  }
}
