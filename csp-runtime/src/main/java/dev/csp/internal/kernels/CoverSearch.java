package dev.csp.internal.kernels;

import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.state.Store;

/**
 * Searches a {@link CoverMatrix} by forward checking, and branches on the smallest choice. A node
 * is one pass over the open choices, with no branch inside.
 *
 * <p>Invariant: a level lists just the open choices. A choice that a literal empties without being
 * in it is a failure, so a node fails exactly if its list is shorter than the literal accounts for.
 */
final class CoverSearch extends KernelSearch {
  /** About what a node takes apart from its choices, in nanoseconds. */
  private static final int NODE_WORK = 14;

  private static final int INDEX_BITS = 24;

  private final CoverMatrix matrix;
  private final long[] rows;
  private final int width;

  /** For each level, from {@code level * width} on: the open choices, and their candidates. */
  private final int[] choices;

  private final long[] candidates;

  /** For each level: the length of its list, and its branching choice. */
  private final int[] openCounts;

  private final int[] branching;

  CoverSearch(CoverMatrix matrix) {
    super(matrix.ownerCount);
    this.matrix = matrix;
    rows = matrix.rows;
    width = matrix.choiceCount;
    choices = new int[offered.length * width + 1];
    candidates = new long[choices.length];
    openCounts = new int[offered.length];
    branching = new int[offered.length];
  }

  @Override
  protected void enter(Store store) {
    int smallest = 0;
    for (int choice = 0; choice < width; choice++) {
      choices[choice] = choice;
      candidates[choice] = matrix.candidates(choice, store);
      smallest =
          Long.bitCount(candidates[choice]) < Long.bitCount(candidates[smallest])
              ? choice
              : smallest;
    }
    work += 2L * matrix.settled.length;
    offer(0, width, smallest);
  }

  /**
   * Writes the next level's list. An empty choice is written too, but the next one overwrites it.
   */
  @Override
  protected Outcome descend(int level, int bit) {
    int literal = numberAt(level, bit);
    int from = level * width;
    int end = from + openCounts[level];
    int row = literal * width;
    int to = from + width;
    int smallest = Integer.MAX_VALUE;
    int at = from;
    do {
      int choice = choices[at];
      long kept = candidates[at] & rows[row + choice];
      choices[to] = choice;
      candidates[to] = kept;
      int spare = Long.bitCount(kept) - 1;
      smallest = Math.min(smallest, (spare & 0x7F) << INDEX_BITS | to);
      to += ~spare >>> 31;
    } while (++at != end);
    work += NODE_WORK + end - from;
    int open = end - from - matrix.settled[literal];
    if (to - from - width != open) {
      return Outcome.FAILED;
    }
    if (open == 0) {
      return Outcome.SOLVED;
    }
    offer(level + 1, open, smallest & ((1 << INDEX_BITS) - 1));
    return open == 1 ? Outcome.LAST : Outcome.OPEN;
  }

  @Override
  protected Literal literal(int level, int bit) {
    return matrix.literal(numberAt(level, bit));
  }

  @Override
  protected void complete(int[] values, int[] bits, int lastLevel) {
    for (int level = 0; level <= lastLevel; level++) {
      matrix.assign(numberAt(level, bits[level]), values);
    }
  }

  private void offer(int level, int open, int smallest) {
    openCounts[level] = open;
    branching[level] = choices[smallest];
    offered[level] = candidates[smallest];
  }

  private int numberAt(int level, int bit) {
    return matrix.literalAt[Long.SIZE * branching[level] + bit];
  }
}
