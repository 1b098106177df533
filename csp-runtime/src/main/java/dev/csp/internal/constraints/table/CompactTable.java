package dev.csp.internal.constraints.table;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Memory;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A table of allowed rows, as a bit set of the rows that are still valid (Demeulenaere and others,
 * 2016). Arc consistent. A changed variable costs one OR of the live words for each of its values.
 *
 * <p>Its reserved cells hold the rows that are no longer valid, and then each variable's size as of
 * the last run.
 */
final class CompactTable extends Propagator {
  private final long[][] values;
  private final long[][][] supports;
  private final int words;
  private final int deadAt;

  /** The variables are all different ones. */
  CompactTable(int[] variables, Columns table, int firstCell) {
    super(variables, Wake.ON_CHANGE);
    values = table.values;
    words = Bits.wordsFor(table.rowCount);
    deadAt = firstCell;
    supports = new long[variables.length][][];
    Arrays.setAll(
        supports, column -> Stream.of(table.rows[column]).map(this::asBits).toArray(long[][]::new));
  }

  static int cellsFor(int arity, Columns table) {
    return Bits.wordsFor(table.rowCount) + arity;
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    Memory memory = store.memory();
    long[] valid = workspace.longs(2 * words);
    int[] live = workspace.ints(words);
    int liveCount = 0;
    for (int word = 0; word < words; word++) {
      valid[word] = ~memory.get(deadAt + word);
      live[liveCount] = word;
      liveCount += valid[word] == 0 ? 0 : 1;
    }
    for (int column = 0; column < scope.length; column++) {
      if (memory.get(deadAt + words + column) != store.size(scope[column])) {
        keepValid(store, column, valid, live, liveCount);
        workspace.spend((long) values[column].length * (liveCount + 2));
      }
    }
    for (int i = 0; i < liveCount; i++) {
      memory.set(deadAt + live[i], ~valid[live[i]]);
    }
    for (int column = 0; column < scope.length; column++) {
      if (!keepSupported(store, workspace, column, valid, live, liveCount)) {
        return false;
      }
      memory.set(deadAt + words + column, store.size(scope[column]));
    }
    return workspace.settled();
  }

  /** The second half of {@code valid} is scratch space. */
  private void keepValid(Store store, int column, long[] valid, int[] live, int liveCount) {
    Arrays.fill(valid, words, 2 * words, 0);
    for (int index = 0; index < values[column].length; index++) {
      if (store.contains(scope[column], values[column][index])) {
        long[] rows = supports[column][index];
        for (int i = 0; i < liveCount; i++) {
          valid[words + i] |= rows[live[i]];
        }
      }
    }
    for (int i = 0; i < liveCount; i++) {
      valid[live[i]] &= valid[words + i];
    }
  }

  private boolean keepSupported(
      Store store, Workspace workspace, int column, long[] valid, int[] live, int liveCount) {
    workspace.first.start(store, scope[column]);
    for (int index = 0; index < values[column].length; index++) {
      if (store.contains(scope[column], values[column][index])
          && intersects(supports[column][index], valid, live, liveCount)) {
        workspace.first.add(values[column][index]);
      }
    }
    return store.retain(workspace.first);
  }

  private static boolean intersects(long[] rows, long[] valid, int[] live, int liveCount) {
    for (int i = 0; i < liveCount; i++) {
      if ((rows[live[i]] & valid[live[i]]) != 0) {
        return true;
      }
    }
    return false;
  }

  private long[] asBits(int[] rows) {
    long[] bits = new long[words];
    for (int row : rows) {
      bits[row >>> 6] |= 1L << row;
    }
    return bits;
  }
}
