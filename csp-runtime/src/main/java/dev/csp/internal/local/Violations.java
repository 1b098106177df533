package dev.csp.internal.local;

import java.util.stream.Stream;

/** The constraints that are broken, and the weights by which their degrees add up to a penalty. */
final class Violations {
  /** With more broken constraints than this, the penalty is too large to rule out any move. */
  private static final int MAX_ADDED = 8;

  /** For each cell; 0 for one that is no violation. */
  final double[] weights;

  /** The cells of the broken constraints come first. */
  final int[] broken;

  int count;

  /** The change of the penalty since the caller last set this to 0. */
  double change;

  private final int[] places;

  Violations(Cell[] cells) {
    weights = Stream.of(cells).mapToDouble(cell -> cell.weight).toArray();
    broken = new int[cells.length];
    places = new int[cells.length];
  }

  /**
   * The whole penalty, which is the most that a move can take off it; infinite if adding it up
   * would take long.
   */
  double penalty(long[] degrees) {
    double total = count > MAX_ADDED ? Double.POSITIVE_INFINITY : 0;
    for (int i = 0; i < count && count <= MAX_ADDED; i++) {
      total += weights[broken[i]] * (double) degrees[broken[i]];
    }
    return total;
  }

  /** Their number, and a fraction that grows with their degrees if they are few. */
  double distance(Cell[] cells, long[] degrees) {
    double total = count > MAX_ADDED ? Double.POSITIVE_INFINITY : 0;
    for (int i = 0; i < count && count <= MAX_ADDED; i++) {
      total += cells[broken[i]].weight * (double) degrees[broken[i]];
    }
    return count + (1 - 1 / (1 + total)) / 2;
  }

  void onChange(int cell, long before, long after) {
    change += weights[cell] * (double) (after - before);
    if (before == 0) {
      places[cell] = count;
      broken[count++] = cell;
    } else if (after == 0) {
      int last = broken[--count];
      broken[places[cell]] = last;
      places[last] = places[cell];
    }
  }
}
