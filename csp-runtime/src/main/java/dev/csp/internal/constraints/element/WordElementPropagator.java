package dev.csp.internal.constraints.element;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Term;

/**
 * {@code result = choices[f(row, column)]} on words, as in {@code grid[i, j]}; a list has no row.
 * Each value that is left has a support. It needs no variable for the index, through which only
 * bounds would pass.
 */
final class WordElementPropagator extends Propagator {
  private static final int NO_ROW = -1;

  private final int row;
  private final int column;
  private final int result;
  private final int width;

  /**
   * At {@code width * row's bit + column's bit}: the choice, and how far its base is above the
   * result's.
   */
  private final int[] choices;

  private final long[] leads;

  /** There too: the bits of the result that are left where it or the choice is itself an index. */
  private final long[] possible;

  /**
   * Tries the index on all values of its one or two variables.
   *
   * @param scope all variables, each once
   */
  WordElementPropagator(
      Layout layout,
      int[] scope,
      Element element,
      Term index,
      int[] indices,
      int[] list,
      int result) {
    super(scope, Wake.ON_CHANGE);
    this.result = result;
    row = indices.length == 1 ? NO_ROW : indices[0];
    column = indices[indices.length - 1];
    width = (int) (layout.domain(column).max() - layout.base(column)) + 1;
    long firstRow = layout.base(indices[0]);
    long[] rows = row == NO_ROW ? new long[] {firstRow} : layout.domain(row).toArray();
    choices = new int[width * (int) (rows[rows.length - 1] - firstRow + 1)];
    leads = new long[choices.length];
    possible = new long[choices.length];
    for (long rowValue : rows) {
      for (long value : layout.domain(column).toArray()) {
        int at = (int) (width * (rowValue - firstRow) + value - layout.base(column));
        choices[at] =
            list[
                element.place(
                    Evaluation.value(index, variable -> variable == column ? value : rowValue))];
        leads[at] = layout.base(choices[at]) - layout.base(result);
        long ofRow = Bits.shift(1, rowValue - layout.base(result));
        long ofColumn = Bits.shift(1, value - layout.base(result));
        possible[at] =
            ((choices[at] == row || result == row) ? ofRow : -1)
                & ((choices[at] == column || result == column) ? ofColumn : -1);
      }
    }
  }

  @Override
  protected boolean dependsOnArcs() {
    return row != NO_ROW;
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    long rows = row == NO_ROW ? 1 : store.word(row);
    long columns = store.word(column);
    if (!workspace.arcs && !Bits.hasAtMostOne(rows) && !Bits.hasAtMostOne(columns)) {
      return workspace.sleeps();
    }
    long results = store.word(result);
    long keptRows = 0;
    long keptColumns = 0;
    long keptResults = 0;
    for (long rest = rows; rest != 0; rest = Bits.withoutLowest(rest)) {
      int first = width * Bits.lowest(rest);
      long supported = 0;
      for (long others = columns; others != 0; others = Bits.withoutLowest(others)) {
        int at = first + Bits.lowest(others);
        long common = Bits.shift(store.word(choices[at]), leads[at]) & results & possible[at];
        keptResults |= common;
        supported |= Long.lowestOneBit(others) & ~Bits.allIfEmpty(common);
      }
      keptColumns |= supported;
      keptRows |= Long.lowestOneBit(rest) & ~Bits.allIfEmpty(supported);
    }
    workspace.spend(3L * Long.bitCount(rows) * Long.bitCount(columns));
    if (!store.retain(column, keptColumns)
        || !store.retain(result, keptResults)
        || (row != NO_ROW && !store.retain(row, keptRows))) {
      return false;
    }
    if (!Bits.hasAtMostOne(rows) || !Bits.hasAtMostOne(columns)) {
      return true;
    }
    int at = width * Bits.lowest(rows) + Bits.lowest(columns);
    return store.retain(choices[at], Bits.shift(keptResults, -leads[at]))
        && (!Bits.hasAtMostOne(keptResults) || workspace.entailed());
  }
}
