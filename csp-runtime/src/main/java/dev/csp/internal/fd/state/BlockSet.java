package dev.csp.internal.fd.state;

import dev.csp.internal.base.BitQueue;
import java.util.Arrays;

/** An immutable sparse set of numbers: the blocks of 64 that it touches, and its bits in each. */
public final class BlockSet {
  public static final BlockSet EMPTY = new BlockSet(new int[0], new long[0]);

  public final int[] blocks;
  public final long[] members;

  private BlockSet(int[] blocks, long[] members) {
    this.blocks = blocks;
    this.members = members;
  }

  /** The set of these numbers, which are in rising order. */
  public static BlockSet ofSorted(int[] numbers) {
    if (numbers.length == 0) {
      return EMPTY;
    }
    int[] blocks = new int[numbers.length];
    long[] members = new long[numbers.length];
    int size = 0;
    for (int number : numbers) {
      if (size == 0 || blocks[size - 1] != number >>> 6) {
        blocks[size++] = number >>> 6;
      }
      members[size - 1] |= 1L << number;
    }
    return new BlockSet(Arrays.copyOf(blocks, size), Arrays.copyOf(members, size));
  }

  public void addTo(BitQueue queue) {
    for (int i = 0; i < blocks.length; i++) {
      queue.addAll(blocks[i], members[i]);
    }
  }
}
