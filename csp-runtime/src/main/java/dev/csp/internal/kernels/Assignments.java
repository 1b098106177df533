package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Tries terms on the values that their variables have at the root of a plan. Terms that differ only
 * in their variables are tried once, so a caller must not change what it gets.
 */
final class Assignments implements IntToLongFunction {
  final Store root;

  /** The bit that each variable has in the assignment in hand. */
  private final int[] bits;

  private final Map<List<Object>, long[]> knownValues = new HashMap<>();
  private final Map<List<Object>, List<int[]>> knownRows = new HashMap<>();

  Assignments(Plan plan) {
    root = plan.newStore();
    bits = new int[plan.visibleCount()];
  }

  /** Whether a constraint is a table on plain variables and numbers, whose rows can be read off. */
  static @Nullable Table plainTable(Term constraint) {
    if (!(Forms.globalOf(constraint) instanceof Table table)) {
      return null;
    }
    for (Term operand : constraint.operands()) {
      if (!(operand instanceof Term.Variable || operand instanceof Term.Constant)) {
        return null;
      }
    }
    return table;
  }

  /** The value of a variable in the assignment in hand. */
  @Override
  public long applyAsLong(int variable) {
    return root.layout().base(variable) + bits[variable];
  }

  /** The assignments of some variables, or {@link Integer#MAX_VALUE} if they are more. */
  long combinations(int[] scope) {
    long product = 1;
    for (int variable : scope) {
      product = Math.min(Integer.MAX_VALUE, product * root.size(variable));
    }
    return product;
  }

  /** What terms have in common that differ only in their variables. */
  List<Object> formOf(Term term, int[] scope) {
    List<Object> form = new ArrayList<>();
    form.add(Scopes.byPosition(term, scope));
    for (int variable : scope) {
      form.add(root.word(variable));
      form.add(root.layout().base(variable));
    }
    return form;
  }

  /** For up to two variables: the term's value at {@code 64 * first bit + last bit}. */
  long[] valuesOf(Term term, int[] scope) {
    List<Object> form = formOf(term, scope);
    long[] values = knownValues.get(form);
    if (values == null) {
      int last = scope.length - 1;
      int rowCount = last < 1 ? 1 : Bits.highest(root.word(scope[0])) + 1;
      values = new long[Long.SIZE * rowCount];
      start(scope);
      do {
        int at = (last < 1 ? 0 : Long.SIZE * bits[scope[0]]) + (last < 0 ? 0 : bits[scope[last]]);
        values[at] = Evaluation.value(term, this);
      } while (movesOn(scope));
      knownValues.put(form, values);
    }
    return values;
  }

  /** The bits of the scope at which a constraint holds, or else at which it does not. */
  List<int[]> rows(Term constraint, int[] scope, boolean holds) {
    List<Object> form = formOf(constraint, scope);
    form.add(holds);
    List<int[]> rows = knownRows.get(form);
    if (rows == null) {
      Table table = holds ? plainTable(constraint) : null;
      rows = table == null ? tried(constraint, scope, holds) : readOff(table, constraint, scope);
      knownRows.put(form, rows);
    }
    return rows;
  }

  private List<int[]> tried(Term constraint, int[] scope, boolean holds) {
    List<int[]> rows = new ArrayList<>();
    start(scope);
    do {
      if ((Evaluation.value(constraint, this) != 0) == holds) {
        rows.add(bitsOf(scope));
      }
    } while (movesOn(scope));
    return rows;
  }

  private List<int[]> readOff(Table table, Term constraint, int[] scope) {
    List<int[]> rows = new ArrayList<>();
    Term[] operands = constraint.operands().toArray(new Term[0]);
    for (int row = 0; row < table.rowCount(); row++) {
      if (loads(table, row, operands)) {
        rows.add(bitsOf(scope));
      }
    }
    return rows;
  }

  /**
   * Gives the variables a row's values, and says whether they have them and the row agrees with
   * itself.
   */
  private boolean loads(Table table, int row, Term[] operands) {
    for (int column = 0; column < operands.length; column++) {
      if (operands[column] instanceof Term.Variable variable) {
        if (!root.contains(variable.index(), table.cell(row, column))) {
          return false;
        }
        bits[variable.index()] =
            (int) (table.cell(row, column) - root.layout().base(variable.index()));
      }
    }
    for (int column = 0; column < operands.length; column++) {
      if (Evaluation.value(operands[column], this) != table.cell(row, column)) {
        return false;
      }
    }
    return true;
  }

  private int[] bitsOf(int[] scope) {
    int[] row = new int[scope.length];
    for (int place = 0; place < row.length; place++) {
      row[place] = bits[scope[place]];
    }
    return row;
  }

  private void start(int[] scope) {
    for (int variable : scope) {
      bits[variable] = Bits.lowest(root.word(variable));
    }
  }

  /** Goes to the next assignment, like an odometer; false after the last. */
  private boolean movesOn(int[] scope) {
    for (int place = scope.length - 1; place >= 0; place--) {
      long word = root.word(scope[place]);
      long later = word & (-2L << bits[scope[place]]);
      bits[scope[place]] = Bits.lowest(later == 0 ? word : later);
      if (later != 0) {
        return true;
      }
    }
    return false;
  }
}
