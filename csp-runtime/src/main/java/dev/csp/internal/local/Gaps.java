package dev.csp.internal.local;

import dev.csp.internal.base.LongList;
import dev.csp.internal.flat.Literal;
import dev.csp.internal.local.Orderings.Conflict;
import java.util.Arrays;
import java.util.stream.Stream;

/** How long each task must wait if it comes after each other one, as the cells now have it. */
final class Gaps {
  /** Neither need wait for the other. No time is so late that this added to it matters. */
  static final long NONE = Long.MIN_VALUE / 2;

  /** About what bringing one conflict up to date takes, in nanoseconds. */
  private static final int CONFLICT_WORK = 15;

  /** For each task, the wait after each other. */
  final long[][] after;

  /** For each task, the sum of those waits. */
  final long[] loads;

  private final IncrementalState state;
  private final Conflict[] conflicts;

  /** The conflicts between the same two tasks form a ring. */
  private final int[] nextOfPair;

  /** For each task, the cell of some lag that others wait after it; -1 if it has no conflict. */
  private final int[] durations;

  /** The conflicts that read a cell are at the places from its start to the next one's. */
  private final int[] readerStarts;

  private final int[] readers;

  /** The cells that had changed at the last update. A move may since have been undone. */
  private final LongList lastChanged = new LongList();

  Gaps(Orderings orderings, IncrementalState state) {
    this.state = state;
    int count = orderings.starts.size;
    conflicts = orderings.conflicts.toArray(Conflict[]::new);
    after = new long[count][count];
    loads = new long[count];
    durations = new int[count];
    Arrays.fill(durations, -1);
    Stream.of(after).forEach(row -> Arrays.fill(row, NONE));
    nextOfPair = rings();
    readerStarts = new int[state.values.length + 2];
    readers = new int[3 * conflicts.length];
    for (Conflict conflict : conflicts) {
      durations[conflict.one()] = conflict.lagOfOne();
      durations[conflict.other()] = conflict.lagOfOther();
      for (int cell : cellsOf(conflict)) {
        readerStarts[cell + 2]++;
      }
    }
    for (int cell = 1; cell < readerStarts.length; cell++) {
      readerStarts[cell] += readerStarts[cell - 1];
    }
    for (int i = 0; i < conflicts.length; i++) {
      for (int cell : cellsOf(conflicts[i])) {
        readers[readerStarts[cell + 1]++] = i;
      }
    }
  }

  private static int[] cellsOf(Conflict conflict) {
    return new int[] {
      conflict.lagOfOne(), conflict.lagOfOther(), Literal.variable(conflict.excuse())
    };
  }

  private int[] rings() {
    int[] next = new int[conflicts.length];
    int[][] firstPlusOne = new int[after.length][after.length];
    for (int i = 0; i < next.length; i++) {
      int[] row = firstPlusOne[Math.min(conflicts[i].one(), conflicts[i].other())];
      int column = Math.max(conflicts[i].one(), conflicts[i].other());
      row[column] = row[column] == 0 ? i + 1 : row[column];
      next[i] = next[row[column] - 1];
      next[row[column] - 1] = i;
    }
    return next;
  }

  /** About how long a task keeps others waiting. */
  long durationOf(int task) {
    return durations[task] < 0 ? 0 : Math.max(0, state.values[durations[task]]);
  }

  void updateAll() {
    for (int i = 0; i < conflicts.length; i++) {
      update(i);
    }
  }

  /**
   * Follows the changes of the state, of which none may have been committed since the last call.
   *
   * @param places each task's place in an order
   * @return the first place whose task the uncommitted changes may concern
   */
  int update(int[] places) {
    for (int i = 0; i < lastChanged.size; i++) {
      updateReadersOf((int) lastChanged.items[i], places);
    }
    lastChanged.clear();
    int first = places.length;
    for (int i = 0; i < state.changeCount(); i++) {
      int cell = state.changedCell(i);
      if (readerStarts[cell] < readerStarts[cell + 1]) {
        lastChanged.add(cell);
        first = Math.min(first, updateReadersOf(cell, places));
      }
    }
    return first;
  }

  private int updateReadersOf(int cell, int[] places) {
    int first = places.length;
    for (int edge = readerStarts[cell]; edge < readerStarts[cell + 1]; edge++) {
      Conflict conflict = conflicts[readers[edge]];
      if (cell == Literal.variable(conflict.excuse()) || !isExcused(conflict)) {
        update(readers[edge]);
        first = Math.min(first, Math.max(places[conflict.one()], places[conflict.other()]));
      }
    }
    state.work += (long) CONFLICT_WORK * (readerStarts[cell + 1] - readerStarts[cell]);
    return first;
  }

  private boolean isExcused(Conflict conflict) {
    int excuse = conflict.excuse();
    return (state.values[Literal.variable(excuse)] != 0) == Literal.isPositive(excuse);
  }

  private void update(int first) {
    int one = conflicts[first].one();
    int other = conflicts[first].other();
    long afterOne = NONE;
    long afterOther = NONE;
    int number = first;
    do {
      Conflict each = conflicts[number];
      if (!isExcused(each)) {
        boolean isAligned = each.one() == one;
        afterOne =
            Math.max(afterOne, state.values[isAligned ? each.lagOfOne() : each.lagOfOther()]);
        afterOther =
            Math.max(afterOther, state.values[isAligned ? each.lagOfOther() : each.lagOfOne()]);
      }
      number = nextOfPair[number];
    } while (number != first);
    set(other, one, afterOne);
    set(one, other, afterOther);
  }

  private void set(int task, int earlier, long wait) {
    loads[task] += Math.max(0, wait) - Math.max(0, after[task][earlier]);
    after[task][earlier] = wait;
  }
}
