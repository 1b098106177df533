package dev.csp.internal.local;

import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.VariableArray;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Moves that follow the way that people lay out a plan: arrays of one length describe the same
 * things, the rows of a table are people or machines, and a row may be a sequence. Each starts from
 * a decision, and returns false if it is to be undone.
 */
final class ArrayMoves {
  /** A week, since that is what rosters are made of. */
  private static final int MAX_RUN = 7;

  /** The length of Or's (1976) stretches. */
  private static final int MAX_SHORT_STRETCH = 3;

  /** For each declared variable, its array. */
  final VariableArray[] arrays;

  private final Decisions decisions;
  private final IncrementalState state;
  private final SplittableRandom random;

  /** For each declared variable, the first variables of the arrays of its array's size. */
  private final int[][] siblings;

  private final long[] stretch;

  ArrayMoves(
      FlatModel model, Decisions decisions, IncrementalState state, SplittableRandom random) {
    this.decisions = decisions;
    this.state = state;
    this.random = random;
    stretch = new long[model.declaredCount()];
    siblings = new int[model.declaredCount()][0];
    arrays = new VariableArray[model.declaredCount()];
    Arrays.fill(arrays, new VariableArray(0, arrays.length, arrays.length));
    Map<Integer, int[]> bySize = new HashMap<>();
    for (VariableArray array : model.arrays()) {
      Arrays.fill(arrays, array.first(), array.first() + array.size(), array);
      int[] firsts = bySize.computeIfAbsent(array.size(), size -> firstsOf(model, size));
      Arrays.fill(siblings, array.first(), array.first() + array.size(), firsts);
    }
  }

  /** The first variables of the arrays of a size. */
  static int[] firstsOf(FlatModel model, long size) {
    return model.arrays().stream()
        .filter(array -> array.size() == size)
        .mapToInt(VariableArray::first)
        .toArray();
  }

  boolean hasSiblings(int variable) {
    return siblings[variable].length > 1;
  }

  boolean isInTable(int variable) {
    return arrays[variable].rowLength() < arrays[variable].size();
  }

  /** Another variable of the same array: in a table one of the same row or column. */
  int partnerOf(int variable) {
    VariableArray array = arrays[variable];
    int column = columnOf(variable);
    int rows = array.size() / array.rowLength();
    return (rows > 1 && random.nextBoolean())
        ? array.first() + random.nextInt(rows) * array.rowLength() + column
        : variable - column + random.nextInt(array.rowLength());
  }

  int columnOf(int variable) {
    return (variable - arrays[variable].first()) % arrays[variable].rowLength();
  }

  boolean moveThing(int variable) {
    int place = variable - arrays[variable].first();
    int other = partnerOf(variable) - arrays[variable].first();
    int manner = random.nextInt(4);
    for (int first : siblings[variable]) {
      if (manner == 0 && decisions.has(first + place)) {
        decisions.change(first + place, decisions.anyValue(first + place));
      } else if (manner > 1 || random.nextInt(3) > 0) {
        decisions.swap(first + place, first + other);
      }
    }
    return decisions.isAnyChanged();
  }

  boolean swapRows(int variable) {
    VariableArray array = arrays[variable];
    int length = array.rowLength();
    int column = columnOf(variable);
    int row = variable - column;
    int otherRow = array.first() + random.nextInt(array.size() / length) * length;
    if (random.nextBoolean()) {
      int otherColumn = random.nextInt(length);
      decisions.swap(variable, otherRow + column);
      decisions.swap(row + otherColumn, otherRow + otherColumn);
    } else {
      int end = Math.min(length, column + 2 + random.nextInt(MAX_RUN - 1));
      for (; column < end; column++) {
        decisions.swap(row + column, otherRow + column);
      }
    }
    return decisions.isAnyChanged();
  }

  /** Reverses a stretch of a row, or moves a few values from one of its ends to the other. */
  boolean reorder(int variable) {
    int other = variable - columnOf(variable) + random.nextInt(arrays[variable].rowLength());
    int first = Math.min(variable, other);
    int length = Math.abs(variable - other) + 1;
    boolean reverses = random.nextBoolean();
    int few = random.nextBoolean() ? 1 : 1 + random.nextInt(MAX_SHORT_STRETCH);
    int offset = Math.floorMod(variable < other ? few : -few, length);
    System.arraycopy(state.values, first, stretch, 0, length);
    state.work += length;
    for (int i = 0; i < length; i++) {
      long value = stretch[reverses ? length - 1 - i : (i + offset) % length];
      if (value != stretch[i] && !decisions.change(first + i, value)) {
        return false;
      }
    }
    return decisions.isAnyChanged();
  }

  /** Passes some or all of an amount to a partner, mostly a near one, which keeps their total. */
  boolean transfer(int variable) {
    int step = (int) decisions.anyStep(arrays[variable].rowLength());
    int column = columnOf(variable) + (random.nextBoolean() ? step : -step);
    int partner =
        (column < 0 || column >= arrays[variable].rowLength())
            ? partnerOf(variable)
            : variable - columnOf(variable) + column;
    long spare = state.values[variable] - state.graph.cells[variable].domain.min();
    long amount = (spare == 0 || random.nextInt(3) == 0) ? spare : decisions.anyStep(spare);
    return partner != variable
        && decisions.change(variable, state.values[variable] - amount)
        && decisions.change(partner, state.values[partner] + amount);
  }
}
