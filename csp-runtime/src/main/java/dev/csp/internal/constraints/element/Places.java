package dev.csp.internal.constraints.element;

import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Term;

/** The place in a list that an index of one or two words picks, for each of their bits. */
final class Places {
  final int width;

  /** At {@code width * row's bit + column's bit}. */
  final int[] table;

  /** Whether in each row the next column has the next place, as in a matrix. */
  final boolean areConsecutive;

  /** The index has the row, if there is one, as its first variable, and the column as its last. */
  Places(Layout layout, Element element, Term index, int[] indices) {
    int last = indices.length - 1;
    Domain columns = layout.domain(indices[last]);
    long firstColumn = layout.base(indices[last]);
    Domain rows = last == 0 ? Domain.range(0, 0) : layout.domain(indices[0]);
    long firstRow = last == 0 ? 0 : layout.base(indices[0]);
    width = (int) (columns.max() - firstColumn) + 1;
    table = new int[width * (int) (rows.max() - firstRow + 1)];
    long[] values = new long[2];
    boolean consecutive = true;
    for (long row = rows.min(); row <= rows.max(); row++) {
      for (long column = columns.min(); column <= columns.max(); column++) {
        values[0] = row;
        values[last] = column;
        int at = (int) (width * (row - firstRow) + column - firstColumn);
        table[at] = element.place(Evaluation.value(index, position -> values[position]));
        consecutive &= column == columns.min() || table[at] == table[at - 1] + 1;
      }
    }
    areConsecutive = consecutive;
  }
}
