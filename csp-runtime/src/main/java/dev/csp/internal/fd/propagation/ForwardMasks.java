package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.LongList;
import dev.csp.internal.fd.state.BlockSet;
import dev.csp.internal.fd.state.Store;
import java.util.List;

/**
 * Forward checking from one word variable: once it is fixed, one AND for each open neighbour
 * enforces all binary constraints between the two.
 */
public final class ForwardMasks {
  private final BlockSet tabled;
  private final long[] rows;
  private final int rowLength;
  private final int firstBit;
  private final BlockSet different;

  /**
   * Takes the neighbours in two sets.
   *
   * @param rows for each bit of the variable from {@code firstBit} on, a mask for each of {@code
   *     tabled}
   * @param different neighbours with the same base that only need another value
   */
  public ForwardMasks(
      BlockSet tabled, long[] rows, int rowLength, int firstBit, BlockSet different) {
    this.tabled = tabled;
    this.rows = rows;
    this.rowLength = rowLength;
    this.firstBit = firstBit;
    this.different = different;
  }

  boolean hasOnlyDifferences() {
    return rowLength == 0;
  }

  void addNeighboursTo(LongList neighbours) {
    for (BlockSet set : List.of(tabled, different)) {
      for (int i = 0; i < set.blocks.length; i++) {
        for (long rest = set.members[i]; rest != 0; rest = Bits.withoutLowest(rest)) {
          neighbours.add(Long.SIZE * (long) set.blocks[i] + Bits.lowest(rest));
        }
      }
    }
  }

  /** Returns a neighbour that lost all its values, or -1. */
  int apply(Store store, long word) {
    int from = (Bits.lowest(word) - firstBit) * rowLength;
    for (int i = 0; i < tabled.blocks.length; i++) {
      int emptied = store.retainEach(tabled.blocks[i], tabled.members[i], rows, from);
      if (emptied >= 0) {
        return emptied;
      }
      from += Long.bitCount(tabled.members[i]);
    }
    for (int i = 0; i < different.blocks.length; i++) {
      int emptied = store.retainAll(different.blocks[i], different.members[i], ~word);
      if (emptied >= 0) {
        return emptied;
      }
    }
    return -1;
  }
}
