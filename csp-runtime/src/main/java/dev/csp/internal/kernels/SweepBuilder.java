package dev.csp.internal.kernels;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Bits;
import dev.csp.internal.constraints.lex.LexLess;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Forms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out the model of a network along an order of its variables. */
final class SweepBuilder {
  private SweepBuilder() {}

  /** Null if the values of an alldiff spread too far, or a table or a stage is too large. */
  static @Nullable Sweep build(SweepModel model, int[] order) {
    Store root = model.assignments.root;
    Levels levels = new Levels(order, root.layout().variableCount());
    Script script = new Script(levels, root);
    ForwardSteps forward = new ForwardSteps(levels, model);
    for (SweepModel.Listed table : model.tables) {
      if (table.scope().length == 2 || table.scope().length == 3) {
        forward.add(table);
      } else if (!diagramOf(table, levels, model.assignments)
          .addTo(script, levels.of(table.scope()))) {
        return null;
      }
    }
    forward.addTo(script);
    for (SweepModel.Listed lists : model.orders) {
      new OrderSteps(script, levels, root)
          .add((LexLess) requireNonNull(Forms.globalOf(lists.term())), lists.term().operands());
    }
    FormulaSteps formulas = new FormulaSteps(script, levels, root);
    SumSteps sums = new SumSteps(script, levels, root, formulas);
    for (SweepModel.Comparison comparison : model.comparisonsAlong(order)) {
      sums.add(comparison);
    }
    new MeetInTheMiddle(order, root, model.sums).addTo(script);
    Relaxation.addTo(script, order, root, model.sums);
    for (List<SweepModel.Operand> group : model.groups) {
      if (!new Windows(script, levels, model, formulas).add(group)) {
        return null;
      }
    }
    return script.finish();
  }

  private static Diagram diagramOf(
      SweepModel.Listed table, Levels levels, Assignments assignments) {
    int[] scope = levels.inOrder(table.scope());
    int[] widths = new int[scope.length];
    for (int column = 0; column < scope.length; column++) {
      widths[column] = Bits.highest(assignments.root.word(scope[column])) + 1;
    }
    return new Diagram(assignments.rows(table.term(), scope, true), widths);
  }
}
