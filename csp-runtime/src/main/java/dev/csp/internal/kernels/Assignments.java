package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.propagation.Fixpoint;
import dev.csp.internal.fd.propagation.Strength;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tries terms on the values that their variables have at the root of a plan. */
final class Assignments {
  final Store root;

  /** The bit that each variable has in the assignment in hand. */
  final int[] bits;

  private final IntToLongFunction values;
  private final Fixpoint fixpoint;
  private final Map<List<Integer>, long[]> consequences = new HashMap<>();

  Assignments(Plan plan, Deadline deadline) {
    root = plan.newStore();
    bits = new int[plan.visibleCount()];
    values = variable -> root.layout().base(variable) + bits[variable];
    fixpoint = Fixpoint.of(plan.wiring(), root, deadline, null);
    fixpoint.use(Strength.ARCS);
  }

  /** Whether a constraint is a table on plain variables and numbers, whose rows can be read off. */
  static @Nullable Table plainTable(Term constraint) {
    return (Forms.globalOf(constraint) instanceof Table table
            && constraint.operands().stream()
                .allMatch(
                    operand ->
                        operand instanceof Term.Variable || operand instanceof Term.Constant))
        ? table
        : null;
  }

  long valueOf(Term term) {
    return Evaluation.value(term, values);
  }

  /** The bits of the scope at which a constraint holds, or else at which it does not. */
  List<int[]> rows(Term constraint, int[] scope, boolean holds) {
    List<int[]> rows = new ArrayList<>();
    forEachRow(constraint, scope, holds, () -> rows.add(bitsOf(scope)));
    return rows;
  }

  /** Makes each of the {@link #rows} the assignment in hand. */
  void forEachRow(Term constraint, int[] scope, boolean holds, Runnable visit) {
    Table table = plainTable(constraint);
    if (table != null && holds) {
      Term[] operands = constraint.operands().toArray(Term[]::new);
      for (int row = 0; row < table.rowCount(); row++) {
        if (loads(table, row, operands)) {
          visit.run();
        }
      }
      return;
    }
    forEach(
        scope,
        0,
        () -> {
          if ((valueOf(constraint) != 0) == holds) {
            visit.run();
          }
        });
  }

  /**
   * For up to two variables. It leaves out what propagation rules out, so that ordered variables
   * have one sign of difference.
   *
   * @param picks takes the bits that the first of two variables leaves the second, and gives those
   *     to visit
   */
  void forEachPossible(int[] scope, LongUnaryOperator picks, Runnable visit) {
    if (scope.length < 2) {
      forEach(scope, 0, visit);
      return;
    }
    for (int first : Bits.members(root.word(scope[0])).toArray()) {
      bits[scope[0]] = first;
      for (long rest = picks.applyAsLong(wordAfter(scope[0], first, scope[1]));
          rest != 0;
          rest = Bits.withoutLowest(rest)) {
        bits[scope[1]] = Bits.lowest(rest);
        visit.run();
      }
    }
  }

  /** The bits that propagation leaves one variable once another has a bit. */
  long wordAfter(int fixed, int bit, int other) {
    return consequences.computeIfAbsent(List.of(fixed, bit), key -> wordsAfter(fixed, bit))[other];
  }

  private long[] wordsAfter(int fixed, int bit) {
    root.memory().save();
    boolean lives = root.retain(fixed, 1L << bit) && fixpoint.run();
    long[] words =
        IntStream.range(0, bits.length)
            .mapToLong(variable -> lives ? root.word(variable) : 0)
            .toArray();
    root.memory().restore();
    return words;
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
      if (valueOf(operands[column]) != table.cell(row, column)) {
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

  /** Makes each assignment of some variables the one in hand. */
  void forEach(int[] scope, Runnable visit) {
    forEach(scope, 0, visit);
  }

  private void forEach(int[] scope, int place, Runnable visit) {
    if (place == scope.length) {
      visit.run();
      return;
    }
    for (long rest = root.word(scope[place]); rest != 0; rest = Bits.withoutLowest(rest)) {
      bits[scope[place]] = Bits.lowest(rest);
      forEach(scope, place + 1, visit);
    }
  }
}
