package dev.csp.internal.kernels;

import dev.csp.internal.fd.state.Store;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out the model of a network along an order of its variables. */
final class SweepBuilder {
  private final SweepModel model;
  private final Assignments assignments;
  private final Store root;
  private final Levels levels;
  private final Script script;

  SweepBuilder(SweepModel model, List<Integer> variables) {
    this.model = model;
    assignments = model.assignments;
    root = assignments.root;
    levels = new Levels(variables);
    script = new Script(variables.size());
  }

  /** Null if the values of an alldiff spread too far, or a stage is too large. */
  @Nullable Sweep build() {
    PairSteps pairs = new PairSteps(levels, model);
    for (SweepModel.Listed table : model.tables) {
      if (table.scope().size() == 2) {
        pairs.add(table);
      } else {
        addTable(table);
      }
    }
    pairs.addTo(script);
    SumSteps sums = new SumSteps(script, levels, model);
    model.sums.forEach(sums::add);
    Elimination.implied(model.sums, levels.order).forEach(sums::add);
    model.formulas.forEach(formula -> sums.add(formula.linear(), formula.parts()));
    new MeetInTheMiddle(levels.order, root, model.sums).addTo(script);
    Relaxation.addTo(script, levels.order, root, model.sums);
    return model.groups.stream()
            .allMatch(group -> new Windows(script, levels, assignments).add(group))
        ? script.finish(levels.order, root.layout())
        : null;
  }

  /**
   * The rows form a trie. Its first level needs no step down, since the bit can stand for the node.
   */
  private void addTable(SweepModel.Listed table) {
    int[] scope = levels.inOrder(table.scope());
    List<int[]> rows = assignments.rows(table.term(), scope, true);
    rows.sort(Arrays::compare);
    int[] nodes = new int[rows.size()];
    int from = Script.ZERO;
    for (int place = 0; place < scope.length; place++) {
      long[] masks =
          new long[place == 1 ? Long.SIZE : rows.isEmpty() ? 1 : nodes[nodes.length - 1] + 1];
      long[] firstChildren = new long[masks.length];
      for (int row = 0, children = 0; row < nodes.length; row++) {
        int node = nodes[row];
        int bit = rows.get(row)[place];
        firstChildren[node] = masks[node] == 0 ? children : firstChildren[node];
        children += (masks[node] >>> bit & 1) == 0 ? 1 : 0;
        masks[node] |= 1L << bit;
        nodes[row] = place == 0 ? bit : children - 1;
      }
      from = addColumn(scope, place, from, masks, firstChildren);
    }
  }

  /** Returns the cell of the next node. */
  private int addColumn(int[] scope, int place, int node, long[] masks, long[] firstChildren) {
    int level = levels.of(scope[place]);
    int masksAt = script.store(masks);
    if (place > 0 || (root.word(scope[0]) & ~masks[0]) != 0) {
      script.mask(level, "lookUp", List.of(node), masksAt);
    }
    return (place == 0 || place == scope.length - 1)
        ? Script.bitOf(level)
        : script.after(
            level,
            "descend",
            List.of(node, Script.bitOf(level)),
            masksAt,
            script.store(firstChildren));
  }
}
