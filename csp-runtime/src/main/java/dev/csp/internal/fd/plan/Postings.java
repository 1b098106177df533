package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Bits;
import dev.csp.internal.constraints.alldifferent.ValueElimination;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.presolve.DisequalityGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What lowering has made of the constraints so far. */
public final class Postings {
  /** A table and the variables that it applies to. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in tight loops.
  public record TableUse(MaskTable table, int[] scope) {}

  public final DisequalityGraph differences = new DisequalityGraph();
  public final List<TableUse> tables = new ArrayList<>();
  public final List<Function<Layout, Propagator>> propagators = new ArrayList<>();
  private int reservedCells;

  /** Reserves cells of the state for a propagator, and returns the number of the first. */
  public int reserve(int cells) {
    reservedCells += cells;
    return reservedCells - cells;
  }

  /** For variables that masks cannot keep apart. */
  public void addAllDifferent(int[] group, long[] offsets) {
    int first = reserve(Bits.wordsFor(group.length));
    propagators.add(layout -> new ValueElimination(group, offsets, layout.reservedCell(first)));
  }

  int reservedCells() {
    return reservedCells;
  }
}
