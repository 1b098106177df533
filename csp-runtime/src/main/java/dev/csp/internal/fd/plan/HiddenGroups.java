package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Partition;
import dev.csp.internal.flat.FlatModel;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Tells which variables depend on hidden ones, and which hidden ones share a constraint. */
final class HiddenGroups {
  private final FlatModel model;
  private final Partition groups = new Partition();
  private final BitSet hidden = new BitSet();

  HiddenGroups(FlatModel model) {
    this.model = model;
    hidden.set(model.visibleCount(), model.declaredCount());
  }

  /** Notes that a new variable is a function of others. It is hidden if one of them is. */
  void derive(int variable, int[] sources) {
    for (int source : sources) {
      if (hidden.get(source)) {
        hidden.set(variable);
        groups.join(variable, source);
      }
    }
  }

  /** Notes that a constraint links these variables. */
  void link(int[] scope) {
    int first = -1;
    for (int variable : scope) {
      if (hidden.get(variable)) {
        first = first < 0 ? variable : first;
        groups.join(first, variable);
      }
    }
  }

  /** The derived variables, up to a count of all, that depend on no hidden one. */
  int[] visibleDerived(int count) {
    return IntStream.range(model.declaredCount(), count).filter(v -> !hidden.get(v)).toArray();
  }

  /** The declared hidden variables, in groups that share no constraint. */
  int[][] components() {
    return groups.classesOf(IntStream.range(model.visibleCount(), model.declaredCount()));
  }
}
