package dev.csp.internal.constraints.table;

import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.plan.MaskTable;
import dev.csp.internal.fd.plan.Postings;
import dev.csp.internal.flat.Variables;
import dev.csp.internal.model.Table;
import java.util.List;
import java.util.stream.IntStream;

/** Posts tables of allowed rows: as masks on two words, and otherwise as a propagator. */
public final class TablePosting {
  private static final long MAX_MASK_WORDS = 1 << 18;

  private final Variables variables;
  private final Postings postings;
  private long maskWordsLeft = Runtime.getRuntime().maxMemory() / 64;

  public TablePosting(Variables variables, Postings postings) {
    this.variables = variables;
    this.postings = postings;
  }

  /** Takes the variable of each column; one variable may have several. */
  public void post(Table tuples, int[] columns) {
    if (columns.length == 2 && columns[0] != columns[1] && variables.areWords(columns)) {
      postMasks(tuples, columns);
      return;
    }
    int[] scope = IntStream.of(columns).distinct().toArray();
    List<Integer> order = IntStream.of(columns).boxed().toList();
    int[] firstUse = IntStream.of(columns).map(order::indexOf).toArray();
    int[] rows =
        IntStream.range(0, tuples.rowCount())
            .filter(row -> isPossible(tuples, row, columns, firstUse))
            .toArray();
    Columns table =
        new Columns(
            IntStream.of(scope)
                .map(order::indexOf)
                .mapToObj(
                    column -> IntStream.of(rows).map(row -> tuples.cell(row, column)).toArray())
                .toArray(int[][]::new));
    for (int column = 0; column < scope.length; column++) {
      variables.restrict(scope[column], table.domain(column));
    }
    if (scope.length > 1 && table.maskWords() > Math.min(MAX_MASK_WORDS, maskWordsLeft)) {
      postings.propagators.add(layout -> new SupportLists(scope, table));
    } else if (scope.length > 1) {
      maskWordsLeft -= table.maskWords();
      int first = postings.reserve(CompactTable.cellsFor(scope.length, table));
      postings.propagators.add(
          layout -> new CompactTable(scope, table, layout.reservedCell(first)));
    }
  }

  private void postMasks(Table tuples, int[] pair) {
    Domain first = variables.domain(pair[0]);
    Domain second = variables.domain(pair[1]);
    MaskTable table = new MaskTable(List.of(first, second));
    long[] values = new long[2];
    for (int row = 0; row < tuples.rowCount(); row++) {
      values[0] = tuples.cell(row, 0);
      values[1] = tuples.cell(row, 1);
      if (first.contains(values[0]) && second.contains(values[1])) {
        table.allow(values);
      }
    }
    postings.tables.add(new Postings.TableUse(table, pair));
  }

  private boolean isPossible(Table tuples, int row, int[] columns, int[] firstUse) {
    for (int column = 0; column < columns.length; column++) {
      int value = tuples.cell(row, column);
      if (value != tuples.cell(row, firstUse[column])
          || !variables.domain(columns[column]).contains(value)) {
        return false;
      }
    }
    return true;
  }
}
