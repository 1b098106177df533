package dev.csp.internal.kernels;

import dev.csp.internal.constraints.circuit.CircuitPropagator;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;

/**
 * The paths that the filled cells of a circuit form, at each level of a {@link BitboardSearch}.
 * Each end of a path knows the other, so a link takes constant time.
 */
final class Paths {
  private final int length;

  /** For each place its cell, and for each cell its place; negative where there is none. */
  private final int[] cells;

  private final int[] places;

  /** For each place, the one that the lowest bit of its successor stands for. */
  private final int[] offsets;

  /** For each end of a path the other one, and last the number of links. */
  private final byte[] firstEnds;

  private final byte[][] endsByLevel;
  private byte[] ends;

  /** The link that would close the path that was last made longer: its cell and its value. */
  int closingCell;

  int closingValue;

  /** The variables are those of the cells, in order. */
  Paths(CircuitPropagator circuit, int[] variables, Store root) {
    int[] successors = circuit.successors();
    length = successors.length;
    cells = Arrays.stream(successors).map(next -> Arrays.binarySearch(variables, next)).toArray();
    places = new int[variables.length];
    Arrays.fill(places, -1);
    firstEnds = new byte[length + 1];
    ends = firstEnds;
    for (int place = 0; place < length; place++) {
      ends[place] = (byte) place;
    }
    offsets = new int[length];
    for (int place = 0; place < length; place++) {
      if (cells[place] < 0) {
        link(place, (int) (root.min(successors[place]) - circuit.first()));
      } else {
        places[cells[place]] = place;
        offsets[place] = (int) (root.layout().base(successors[place]) - circuit.first());
      }
    }

    endsByLevel = new byte[variables.length + 2][length + 1];
  }

  /** Starts a level from the one above it. */
  void enter(int level) {
    ends = endsByLevel[level];
    System.arraycopy(level == 0 ? firstEnds : endsByLevel[level - 1], 0, ends, 0, ends.length);
  }

  /** Notes a cell's value. Returns whether this forbids the closing link. */
  boolean fill(int cell, int value) {
    if (places[cell] < 0) {
      return false;
    }
    int end = link(places[cell], value + offsets[places[cell]]);
    closingCell = cells[end];
    closingValue = ends[end] - offsets[end];
    return ends[length] < length - 1 && closingValue >= 0 && closingValue < Long.SIZE;
  }

  /** Returns the end of the joined path. */
  private int link(int from, int to) {
    byte start = ends[from];
    byte end = ends[to];
    ends[start] = end;
    ends[end] = start;
    ends[length]++;
    return end;
  }
}
