package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.LongList;
import dev.csp.internal.constraints.circuit.CircuitPropagator;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.search.Kernel;
import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.fd.state.Store;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A network of nothing but differences, such as a colouring or a Latin square, as a <em>board</em>
 * for each value: the set of cells that may still take it. A cell is an open variable. There may be
 * one circuit too.
 */
public final class Bitboards implements Kernel {
  /** The most permutations that are counted for one cell. */
  static final int SLOTS = 3;

  /** A node copies a set of cells for each value, so larger boards lose to the trail. */
  private static final int MAX_CELLS = 1024;

  final Layout layout;
  final int[] variables;
  final int valueCount;

  /** The length of a set of cells. */
  final int words;

  /**
   * One set after another: for each cell, those that differ from it; for each permutation, its
   * cells.
   */
  final long[] neighbours;

  final long[] permutations;

  /**
   * For each cell, {@link #SLOTS} times: where the counts of one of its permutations start, or else
   * the spare row.
   */
  final int[] rows;

  final int spareRow;

  /** For each permutation and value: 0 if it needs the value, and -1 otherwise. */
  final byte[] firstCounts;

  private final Store root;
  private final @Nullable CircuitPropagator circuit;

  private Bitboards(Plan plan, Store root, int[] variables, @Nullable CircuitPropagator circuit) {
    this.root = root;
    this.circuit = circuit;
    layout = plan.layout();
    this.variables = variables;
    valueCount = Bits.highest(union(root, variables)) + 1;
    words = Bits.wordsFor(variables.length);
    int[][] graph = plan.wiring().graph().neighbours();
    neighbours = new long[variables.length * words];
    for (int cell = 0; cell < variables.length; cell++) {
      addCells(neighbours, cell, graph[variables[cell]]);
    }
    List<int[]> full = fullGroups(plan, root);
    permutations = new long[full.size() * words];
    spareRow = full.size() * valueCount;
    rows = new int[SLOTS * variables.length];
    Arrays.fill(rows, spareRow);
    firstCounts = new byte[spareRow + valueCount];
    Arrays.fill(firstCounts, (byte) -1);
    int[] used = new int[variables.length];
    for (int number = 0; number < full.size(); number++) {
      int row = number * valueCount;
      addCells(permutations, number, full.get(number));
      for (int variable : full.get(number)) {
        int cell = Arrays.binarySearch(variables, variable);
        rows[SLOTS * cell + used[cell]++] = row;
      }
      for (long rest = union(root, full.get(number)); rest != 0; rest = Bits.withoutLowest(rest)) {
        firstCounts[row + Bits.lowest(rest)] = 0;
      }
    }
  }

  /**
   * The open parts of the groups that need all their values, as long as their cells have slots
   * left.
   */
  private static List<int[]> fullGroups(Plan plan, Store root) {
    List<int[]> full = new ArrayList<>();
    int[] used = new int[plan.visibleCount()];
    for (int[] group : plan.wiring().countedGroups()) {
      LongList members = new LongList();
      boolean haveSlots = true;
      for (int variable : group) {
        if (root.isOpen(variable)) {
          members.add(variable);
          haveSlots &= used[variable] < SLOTS;
        }
      }
      int[] open = members.toInts();
      if (open.length > 0 && Long.bitCount(union(root, open)) == open.length && haveSlots) {
        full.add(open);
        for (int variable : open) {
          used[variable]++;
        }
      }
    }
    return full;
  }

  /** The boards of a plan; null if it has other constraints, or is too large. */
  public static @Nullable Bitboards of(Plan plan) {
    CircuitPropagator circuit =
        plan.wiring().onlyBesidesDifferences() instanceof CircuitPropagator only ? only : null;
    boolean fits =
        circuit == null
            ? plan.wiring().hasOnlyDifferences()
            : circuit.successors().length <= Long.SIZE;
    if (!fits || plan.hiddenComponents().length > 0 || plan.visibleCount() > 4 * MAX_CELLS) {
      return null;
    }
    Store root = plan.newStore();

    int[] open =
        IntStream.range(0, plan.visibleCount())
            .filter(variable -> root.isOpen(variable) && plan.wiring().degree(variable) > 0)
            .toArray();
    boolean isWhole =
        IntStream.range(0, plan.layout().variableCount()).filter(root::isOpen).count()
            == open.length;
    return (isWhole && open.length > 0 && open.length <= MAX_CELLS)
        ? new Bitboards(plan, root, open, circuit)
        : null;
  }

  @Override
  public KernelSearch newSearch() {
    return new BitboardSearch(this, circuit == null ? null : new Paths(circuit, variables, root));
  }

  private void addCells(long[] sets, int number, int[] members) {
    for (int member : members) {
      int cell = Arrays.binarySearch(variables, member);
      if (cell >= 0) {
        sets[number * words + (cell >>> 6)] |= 1L << cell;
      }
    }
  }

  private static long union(Store root, int[] group) {
    long union = 0;
    for (int variable : group) {
      union |= root.word(variable);
    }
    return union;
  }
}
