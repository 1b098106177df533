package dev.csp.internal.kernel;

import dev.csp.internal.network.Deadline;
import dev.csp.internal.network.Evaluation;
import dev.csp.internal.network.Forms;
import dev.csp.internal.network.Term;
import dev.csp.internal.network.Tuples;
import dev.csp.internal.plan.Plan;
import dev.csp.internal.propagation.Fixpoint;
import dev.csp.internal.propagation.Strength;
import dev.csp.internal.state.Bits;
import dev.csp.internal.state.Store;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tries terms on the values that their variables have at the root of a plan. */
final class Assignments {
  final Store root;

  /** The bit that each variable has in the assignment in hand. */
  final int[] bits;

  private final Fixpoint fixpoint;
  private final Map<List<Integer>, long[]> consequences = new HashMap<>();

  Assignments(Plan plan, Deadline deadline) {
    root = plan.newStore();
    bits = new int[plan.visibleCount()];
    fixpoint = Fixpoint.of(plan.wiring(), root, deadline, null);
    fixpoint.use(Strength.ARCS);
  }

  /** Whether a constraint is a table on plain variables and numbers, whose rows can be read off. */
  static @Nullable Tuples plainTable(Term constraint) {
    return (Forms.globalOf(constraint) instanceof Tuples table
            && constraint.operands().stream()
                .allMatch(
                    operand ->
                        operand instanceof Term.Variable || operand instanceof Term.Constant))
        ? table
        : null;
  }

  long valueOf(Term term) {
    return Evaluation.value(term, variable -> root.layout().base(variable) + bits[variable]);
  }

  /** The bits of the scope at which a constraint holds, or else at which it does not. */
  List<int[]> rows(Term constraint, int[] scope, boolean holds) {
    List<int[]> rows = new ArrayList<>();
    Runnable keep = () -> rows.add(IntStream.of(scope).map(variable -> bits[variable]).toArray());
    Tuples table = plainTable(constraint);
    if (table != null && holds) {
      IntStream.range(0, table.rowCount())
          .filter(row -> loads(table, row, constraint.operands()))
          .forEach(row -> keep.run());
      return rows;
    }
    forEach(
        scope,
        0,
        () -> {
          if ((valueOf(constraint) != 0) == holds) {
            keep.run();
          }
        });
    return rows;
  }

  /**
   * For up to two variables. It leaves out what propagation rules out, so that ordered variables
   * have one sign of difference.
   */
  void forEachPossible(int[] scope, Runnable visit) {
    if (scope.length < 2) {
      forEach(scope, 0, visit);
      return;
    }
    for (int first : Bits.members(root.word(scope[0])).toArray()) {
      bits[scope[0]] = first;
      for (long rest = wordAfter(scope[0], first, scope[1]);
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
  private boolean loads(Tuples table, int row, List<Term> operands) {
    for (int column = 0; column < operands.size(); column++) {
      if (operands.get(column) instanceof Term.Variable variable) {
        if (!root.contains(variable.index(), table.cell(row, column))) {
          return false;
        }
        bits[variable.index()] =
            (int) (table.cell(row, column) - root.layout().base(variable.index()));
      }
    }
    return IntStream.range(0, operands.size())
        .allMatch(column -> valueOf(operands.get(column)) == table.cell(row, column));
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
