package dev.csp.internal.constraints.table;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.fd.plan.MaskTable;
import dev.csp.internal.fd.plan.Postings;
import dev.csp.internal.flat.EngineVariables;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Data;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The entry of {@link Table}. */
public final class TableEntry extends Entry<Table> {
  /** A table whose bit sets would take more than these 2 MB keeps lists of rows instead. */
  private static final long MAX_MASK_WORDS = 1 << 18;

  public TableEntry() {
    super(
        Table.class,
        Signature.constraint(
            "table",
            Signature.Typing.ANY,
            Signature.Kind.LIST.named("list"),
            Signature.Kind.ROWS.named("rows")));
  }

  @Override
  public Global create(List<Argument> arguments) {
    int arity = arguments.get(0).length();
    Argument rows = arguments.get(1);
    int[] cells =
        LongStream.of(rows.numbers())
            .mapToInt(cell -> Data.toInt(cell, "a table's value"))
            .toArray();
    if (!rows.hasRowsOf(arity)) {
      throw new ModelFault(
          "each row of the table must have " + arity + " values, one for each member of its list");
    }
    return new Table(arity, arity == 0 ? 1 : cells.length / arity, cells, 0);
  }

  /** Files that were flattened for release 0.1.0 have the standard names. */
  @Override
  public List<String> flatZincNames() {
    return List.of("csp_table_int", "csp_table_bool", "fzn_table_int", "fzn_table_bool");
  }

  @Override
  public String miniZincLibrary() {
    String files =
        """
        %%% fzn_table_TYPE.mzn
        % FlatZinc has only arrays of one dimension, and from 2.8.1 on MiniZinc holds a library to that.
        predicate csp_table_TYPE(array[int] of var TYPE: x, array[int] of TYPE: rows);
        predicate fzn_table_TYPE(array[int] of var TYPE: x, array[int, int] of TYPE: rows) =
          csp_table_TYPE(x, array1d(rows));
        %%% fzn_table_TYPE_reif.mzn
        predicate csp_table_TYPE_reif(array[int] of var TYPE: x, array[int] of TYPE: rows, var bool: holds);
        predicate fzn_table_TYPE_reif(array[int] of var TYPE: x, array[int, int] of TYPE: rows, var bool: holds) =
          csp_table_TYPE_reif(x, array1d(rows), holds);
        """;
    return files.replace("TYPE", "int") + files.replace("TYPE", "bool");
  }

  @Override
  public boolean isTabulatedOnPairs() {
    return false;
  }

  /** A table on two words becomes masks. One variable may have several columns. */
  @Override
  public boolean require(Lowering lowering, Table table, List<Term> operands) {
    int[] columns = lowering.variablesFor(operands);
    EngineVariables variables = lowering.variables;
    Postings postings = lowering.postings;
    if (columns.length == 2 && columns[0] != columns[1] && variables.areWords(columns)) {
      postings.tables.add(new Postings.TableUse(masksOf(table, columns, variables), columns));
      return true;
    }
    int[] scope = IntStream.of(columns).distinct().toArray();
    Columns rows = Columns.of(table, columns, variables::domain);
    for (int column = 0; column < scope.length; column++) {
      variables.restrict(scope[column], rows.domain(column));
    }
    if (scope.length == 1) {
      return true;
    }
    if (rows.maskWords() <= MAX_MASK_WORDS && postings.affords(rows.maskWords())) {
      int first = postings.reserve(CompactTable.cellsFor(scope.length, rows));
      postings.propagators.add(layout -> new CompactTable(scope, rows, layout.reservedCell(first)));
    } else {
      postings.add(new SupportLists(scope, rows));
    }
    return true;
  }

  @Override
  public boolean imply(Encoder encoder, long guard, Table table, List<Term> operands) {
    encoder.tables.post(guard, table, encoder.variablesFor(operands));
    return true;
  }

  private static MaskTable masksOf(Table table, int[] pair, EngineVariables variables) {
    Domain first = variables.domain(pair[0]);
    Domain second = variables.domain(pair[1]);
    MaskTable masks = new MaskTable(List.of(first, second));
    long[] values = new long[2];
    for (int row = 0; row < table.rowCount(); row++) {
      values[0] = table.cell(row, 0);
      values[1] = table.cell(row, 1);
      if (first.contains(values[0]) && second.contains(values[1])) {
        masks.allow(values);
      }
    }
    return masks;
  }
}
