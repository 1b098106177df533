package dev.csp.internal.kernels;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The rows of a table as a reduced decision diagram. Prefixes with the same completions share a
 * node, so frames that hold a node are equal as often as they can be.
 */
final class Diagram {
  /** Holds the successors of a table's nodes to 16 MB. */
  private static final int MAX_WORDS = 1 << 21;

  private static final long NONE = -1;

  private final int[][] rows;
  private final int[] widths;

  /** For each column, the numbers of its nodes by their successors. */
  private final List<Map<LongBuffer, Integer>> layers = new ArrayList<>();

  private long words;

  /** The rows have a bit for each column, below its width. */
  Diagram(List<int[]> unsorted, int[] widths) {
    this.widths = widths;
    rows = unsorted.toArray(new int[0][]);
    Arrays.sort(rows, Arrays::compare);
    for (int column = 0; column < widths.length; column++) {
      layers.add(new HashMap<>());
    }
    nodeOf(0, 0, rows.length);
  }

  /** Masks the level of each column; false if the diagram is too large. */
  boolean addTo(Script script, int[] levels) {
    Cell node = Cell.ZERO;
    for (int column = 0; column < levels.length && words <= MAX_WORDS; column++) {
      int width = widths[column];
      long[] masks = new long[layers.get(column).size()];
      long[] successors = new long[masks.length * width];
      for (Map.Entry<LongBuffer, Integer> entry : layers.get(column).entrySet()) {
        for (int bit = 0; bit < width; bit++) {
          long successor = entry.getKey().get(bit);
          masks[entry.getValue()] |= successor == NONE ? 0 : 1L << bit;
          successors[entry.getValue() * width + bit] = Math.max(0, successor);
        }
      }
      int level = levels[column];
      script.mask(level, script.lookUp(masks, node));
      node =
          script.keep(level, script.lookUp(successors, node.times(width).plus(script.bit(level))));
    }
    return words <= MAX_WORDS;
  }

  /** The node of some rows that agree before a column. */
  private int nodeOf(int column, int from, int to) {
    if (column == widths.length || words > MAX_WORDS) {
      return 0;
    }
    long[] successors = new long[widths[column]];
    Arrays.fill(successors, NONE);
    for (int start = from, end = from; start < to; start = end) {
      while (end < to && rows[end][column] == rows[start][column]) {
        end++;
      }
      successors[rows[start][column]] = nodeOf(column + 1, start, end);
    }
    Map<LongBuffer, Integer> layer = layers.get(column);
    Integer known = layer.putIfAbsent(LongBuffer.wrap(successors), layer.size());
    words += known == null ? successors.length : 0;
    return known == null ? layer.size() - 1 : known;
  }
}
