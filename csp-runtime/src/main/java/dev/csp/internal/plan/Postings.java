package dev.csp.internal.plan;

import dev.csp.internal.propagation.AllDifferent;
import dev.csp.internal.propagation.Propagator;
import dev.csp.internal.state.Bits;
import dev.csp.internal.state.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What lowering has made of the constraints so far. */
final class Postings {
  /** A table and the variables that it applies to. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in tight loops.
  record TableUse(Table table, int[] scope) {}

  final Differences differences = new Differences();
  final List<TableUse> tables = new ArrayList<>();
  final List<Function<Layout, Propagator>> propagators = new ArrayList<>();
  private int reservedCells;

  /** Reserves cells of the state for a propagator, and returns the number of the first. */
  int reserve(int cells) {
    reservedCells += cells;
    return reservedCells - cells;
  }

  /** For variables that masks cannot keep apart. */
  void addAllDifferent(int[] group, long[] offsets) {
    int first = reserve(Bits.wordsFor(group.length));
    propagators.add(layout -> new AllDifferent(group, offsets, layout.reservedCell(first)));
  }

  int reservedCells() {
    return reservedCells;
  }
}
