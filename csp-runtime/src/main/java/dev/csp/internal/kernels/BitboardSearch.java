package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Searches {@link Bitboards}. Filling a cell finds the neighbours that lose its value with one AND
 * for 64 cells. Each loss lowers a count of the value's places in the cell's permutations, and a
 * cell or a value with one place left is filled in turn. It branches on a cell with the fewest
 * values, and among those the most open neighbours (Brelaz, 1979).
 */
final class BitboardSearch extends KernelSearch {
  // About what each step takes, in nanoseconds.
  private static final int NODE_WORK = 60;
  private static final int FILL_WORK = 40;

  /** This count means that the value has its place. */
  private static final byte PLACED = -1;

  private final Bitboards boards;
  private final @Nullable Paths paths;
  private final int words;
  private final int cellCount;

  /** A state is the values of each cell, the open cells, and the board of each value. */
  private final int boardsAt;

  private final long[][] states;
  private long[] state;

  /**
   * For each permutation and value, its places. The last row stands in where a cell has fewer
   * permutations.
   */
  private final byte[][] countsByLevel;

  private byte[] counts;

  /** Cells that may have one value left, and from {@code cellCount} on, counts that may be 1. */
  private final int[] pending;

  private int pendingCount;
  private final int[] branching;

  BitboardSearch(Bitboards boards, @Nullable Paths paths) {
    super(boards.variables.length);
    this.boards = boards;
    this.paths = paths;
    words = boards.words;
    cellCount = boards.variables.length;
    boardsAt = cellCount + words;
    states = new long[offered.length][];
    state = new long[boardsAt + words * boards.valueCount];
    states[0] = state;
    countsByLevel = new byte[offered.length][];
    counts = boards.firstCounts.clone();
    countsByLevel[0] = counts;
    pending = new int[2 * cellCount + counts.length + Bitboards.SLOTS * Long.SIZE];
    branching = new int[offered.length];
  }

  @Override
  protected void enter(Store store) {
    state = states[0];
    counts = countsByLevel[0];
    Arrays.fill(state, 0);
    if (paths != null) {
      paths.enter(0);
    }
    System.arraycopy(boards.firstCounts, 0, counts, 0, counts.length);
    pendingCount = 0;
    for (int cell = 0; cell < cellCount; cell++) {
      state[cell] = store.word(boards.variables[cell]);
      state[cellCount + (cell >>> 6)] |= 1L << cell;
      for (long rest = state[cell]; rest != 0; rest = Bits.withoutLowest(rest)) {
        state[boardsAt + Bits.lowest(rest) * words + (cell >>> 6)] |= 1L << cell;
      }
      for (int slot = Bitboards.SLOTS * cell; slot < Bitboards.SLOTS * (cell + 1); slot++) {
        int row = boards.rows[slot];
        for (long rest = row == boards.spareRow ? 0 : state[cell];
            rest != 0;
            rest = Bits.withoutLowest(rest)) {
          counts[row + Bits.lowest(rest)]++;
        }
      }
      pend(cell, Long.bitCount(state[cell]));
    }
    for (int at = 0; at < boards.spareRow; at++) {
      pend(cellCount + at, counts[at] == 0 ? 1 : counts[at]);
    }
    work += 20L * cellCount;
    boolean lives = settle();
    offer(0, Math.max(0, smallestCell()));
    offered[0] = lives ? offered[0] : 0;
  }

  @Override
  protected Outcome descend(int level, int bit) {
    if (states[level + 1] == null) {
      states[level + 1] = new long[state.length];
      countsByLevel[level + 1] = new byte[counts.length];
    }
    state = states[level + 1];
    counts = countsByLevel[level + 1];
    System.arraycopy(states[level], 0, state, 0, state.length);
    System.arraycopy(countsByLevel[level], 0, counts, 0, counts.length);
    if (paths != null) {
      paths.enter(level + 1);
    }
    work += NODE_WORK + state.length / 4;
    pendingCount = 0;
    if (isOpen(branching[level])) {
      fill(branching[level], bit);
    }
    if (!settle()) {
      return Outcome.FAILED;
    }
    int cell = smallestCell();
    if (cell < 0) {
      return Outcome.SOLVED;
    }
    offer(level + 1, cell);
    return Outcome.OPEN;
  }

  @Override
  protected Literal literal(int level, int bit) {
    int variable = boards.variables[branching[level]];
    return new Literal(variable, boards.layout.base(variable) + bit);
  }

  @Override
  protected void complete(int[] solution, int[] bits, int lastLevel) {
    for (int cell = 0; cell < cellCount; cell++) {
      solution[boards.variables[cell]] =
          (int) (boards.layout.base(boards.variables[cell]) + Bits.lowest(state[cell]));
    }
  }

  private boolean settle() {
    while (pendingCount > 0) {
      int item = pending[--pendingCount];
      if (item < cellCount) {
        if (state[item] == 0) {
          return false;
        }
        if (isOpen(item)) {
          fill(item, Bits.lowest(state[item]));
        }
      } else if (counts[item - cellCount] >= 0 && !place(item - cellCount)) {
        return false;
      }
    }
    return true;
  }

  /** Fills the one place that a count stands for; false if there is none. */
  private boolean place(int count) {
    int permutation = count / boards.valueCount;
    int value = count - permutation * boards.valueCount;
    for (int word = 0; word < words; word++) {
      long places =
          state[boardsAt + value * words + word] & boards.permutations[permutation * words + word];
      if (places != 0) {
        fill((word << 6) + Bits.lowest(places), value);
        return true;
      }
    }
    return false;
  }

  private void fill(int cell, int value) {
    work += FILL_WORK;
    state[cellCount + (cell >>> 6)] &= ~(1L << cell);
    int slot = Bitboards.SLOTS * cell;
    counts[boards.rows[slot] + value] = PLACED;
    counts[boards.rows[slot + 1] + value] = PLACED;
    counts[boards.rows[slot + 2] + value] = PLACED;
    state[boardsAt + value * words + (cell >>> 6)] &= ~(1L << cell);
    for (long rest = state[cell] & ~(1L << value); rest != 0; rest = Bits.withoutLowest(rest)) {
      drop(cell, Bits.lowest(rest));
    }
    state[cell] = 1L << value;
    for (int word = 0; word < words; word++) {
      for (long rest =
              state[boardsAt + value * words + word] & boards.neighbours[cell * words + word];
          rest != 0;
          rest = Bits.withoutLowest(rest)) {
        remove((word << 6) + Bits.lowest(rest), value);
      }
    }
    if (paths != null
        && paths.fill(cell, value)
        && (state[paths.closingCell] >>> paths.closingValue & 1) != 0) {
      remove(paths.closingCell, paths.closingValue);
    }
  }

  private void remove(int cell, int value) {
    state[cell] &= ~(1L << value);
    pend(cell, Math.max(1, Long.bitCount(state[cell])));
    drop(cell, value);
  }

  /** Takes a cell off a value's board, and lowers those of its counts that are not placed. */
  private void drop(int cell, int value) {
    state[boardsAt + value * words + (cell >>> 6)] &= ~(1L << cell);
    int size = pendingCount;
    for (int slot = Bitboards.SLOTS * cell;
        slot < Bitboards.SLOTS * cell + Bitboards.SLOTS;
        slot++) {
      int count = boards.rows[slot] + value;
      int places = counts[count];
      counts[count] = (byte) (places - (~places >>> 31));
      pending[size] = cellCount + count;
      size += places == 2 ? 1 : 0;
    }
    pendingCount = size;
  }

  /** Adds an item if its size is 1, without a branch. */
  private void pend(int item, int size) {
    pending[pendingCount] = item;
    pendingCount += ((size ^ 1) - 1 & ~size) >>> 31;
  }

  private int smallestCell() {
    int fewest = Long.SIZE;
    int count = 0;
    for (int word = 0; word < words; word++) {
      for (long rest = state[cellCount + word]; rest != 0; rest = Bits.withoutLowest(rest)) {
        int cell = (word << 6) + Bits.lowest(rest);
        int size = Long.bitCount(state[cell]);
        count &= ~((size - fewest) >> 31);
        fewest = Math.min(fewest, size);
        pending[count] = cell;
        count += (size - fewest - 1) >>> 31;
      }
    }
    work += 3L * count * words;
    int best = -1;
    for (int i = 0; i < count; i++) {
      best = Math.max(best, openNeighbours(pending[i]) << Short.SIZE | pending[i]);
    }
    return best < 0 ? best : (char) best;
  }

  private int openNeighbours(int cell) {
    int open = 0;
    for (int word = 0; word < words; word++) {
      open += Long.bitCount(boards.neighbours[cell * words + word] & state[cellCount + word]);
    }
    return open;
  }

  private boolean isOpen(int cell) {
    return (state[cellCount + (cell >>> 6)] >>> cell & 1) != 0;
  }

  private void offer(int level, int cell) {
    branching[level] = cell;
    offered[level] = state[cell];
  }
}
