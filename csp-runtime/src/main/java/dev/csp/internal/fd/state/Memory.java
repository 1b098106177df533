package dev.csp.internal.fd.state;

import dev.csp.internal.base.BitQueue;
import java.util.Arrays;

/**
 * An array of cells that can return to saved states. A small array is copied whole at each save,
 * which makes writes free. A large one keeps a trail of the old values of the cells that changed.
 */
public final class Memory {

  final long[] cells;
  final boolean trailed;

  /** Saved copies one after another, or the old values on the trail. */
  private long[] history = new long[0];

  private int historySize;
  private int[] trailedCells = new int[0];
  private int[] marks = new int[0];
  private int depth;

  /** A cell whose stamp is the current epoch is on the trail already. */
  private final long[] stamps;

  private long epoch = 1;
  private final int headCount;
  private final BitQueue touchedHeads;

  Memory(long[] initial, boolean trailed, int headCount) {
    this.cells = initial.clone();
    this.trailed = trailed;
    this.headCount = headCount;
    stamps = new long[trailed ? cells.length : 0];
    touchedHeads = new BitQueue(trailed ? headCount : 0);
  }

  public long get(int cell) {
    return cells[cell];
  }

  public void set(int cell, long value) {
    if (trailed) {
      trail(cell);
    }
    cells[cell] = value;
  }

  public long[] snapshot() {
    return cells.clone();
  }

  public boolean isTrailed() {
    return trailed;
  }

  /** In a trailed memory, the variables that were written or restored and not yet taken out. */
  public BitQueue touchedVariables() {
    return touchedHeads;
  }

  /** The number of saved states. */
  public int depth() {
    return depth;
  }

  public void save() {
    if (trailed) {
      mark();
      return;
    }
    int from = depth++ * cells.length;
    if (from + cells.length > history.length) {
      history = Arrays.copyOf(history, 2 * (from + cells.length));
    }
    System.arraycopy(cells, 0, history, from, cells.length);
  }

  /** Returns to the latest saved state, and forgets that it was saved. */
  public void restore() {
    depth--;
    if (trailed) {
      undoTo(marks[depth]);
    } else {
      System.arraycopy(history, depth * cells.length, cells, 0, cells.length);
    }
  }

  /** Forgets the saved states past a depth, and keeps the present one. */
  public void forgetTo(int keptDepth) {
    depth = keptDepth;
  }

  private void mark() {
    if (depth == marks.length) {
      marks = Arrays.copyOf(marks, 2 * depth + 16);
    }
    marks[depth++] = historySize;
    epoch++;
  }

  private void trail(int cell) {
    touch(cell);
    if (stamps[cell] == epoch) {
      return;
    }
    stamps[cell] = epoch;
    if (historySize == history.length) {
      history = Arrays.copyOf(history, 2 * historySize + 64);
      trailedCells = Arrays.copyOf(trailedCells, history.length);
    }
    trailedCells[historySize] = cell;
    history[historySize++] = cells[cell];
  }

  private void undoTo(int mark) {
    while (historySize > mark) {
      int cell = trailedCells[--historySize];
      cells[cell] = history[historySize];
      touch(cell);
    }
    epoch++;
  }

  private void touch(int cell) {
    if (cell < headCount) {
      touchedHeads.add(cell);
    }
  }
}
