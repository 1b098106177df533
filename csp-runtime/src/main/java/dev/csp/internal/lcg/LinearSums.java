package dev.csp.internal.lcg;

import dev.csp.internal.base.LongList;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the slack of each {@link LinearInequality} up to date as bounds rise and are undone, and
 * wakes one only when its slack is small enough to prune.
 *
 * <p>Invariant: a slack reflects just the events before the trail's head.
 */
final class LinearSums {
  private final PropagationEngine engine;
  private final List<LinearInequality> inequalities = new ArrayList<>();

  /** For each view, the number of each inequality that has it, and its coefficient there. */
  private final ListsByView occurrences = new ListsByView();

  /** For each inequality: its slack, and the slack below which it may prune. */
  final LongList slacks = new LongList();

  LinearSums(PropagationEngine engine) {
    this.engine = engine;
  }

  /** At the root. */
  void add(LinearInequality inequality) {
    int at = slacks.size;
    long slack = inequality.total;
    for (int i = 0; i < inequality.views.length; i++) {
      int view = inequality.views[i];
      slack -=
          inequality.coefficients[i]
              * BoundLiteral.bound(engine.trail.lowBefore(view, engine.trail.head));
      occurrences.forAdding(view).add(at);
      occurrences.forAdding(view).add(inequality.coefficients[i]);
    }
    inequalities.add(inequality);
    inequality.keepSlackIn(slacks, at);
    slacks.add(slack);
    slacks.add(inequality.widestRange());
  }

  void onEvent(long before, long after) {
    LongList list = occurrences.get(BoundLiteral.view(after));
    long[] items = list.items;
    long[] all = slacks.items;
    for (int i = 0; i < list.size; i += 2) {
      int at = (int) items[i];
      all[at] -= items[i + 1] * (after - before);
      if (all[at] < all[at + 1]) {
        inequalities.get(at / 2).wakeAt(all[at]);
      }
    }
    engine.spend(2L * list.size);
  }

  void onUndo(long before, long after) {
    LongList list = occurrences.get(BoundLiteral.view(after));
    for (int i = 0; i < list.size; i += 2) {
      slacks.items[(int) list.items[i]] += list.items[i + 1] * (after - before);
    }
  }
}
