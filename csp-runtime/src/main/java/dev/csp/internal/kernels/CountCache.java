package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Count;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The numbers of solutions under the frames of a {@link Sweep}, for one thread. A frame holds all
 * that the levels below depend on, so equal frames have equal counts. An entry has its whole frame,
 * so no two are ever confused. Where two meet in a slot, the newer stays.
 */
final class CountCache {
  /** All tables together have at most 32 MB, and at most a sixteenth of the heap for each core. */
  private static final long MAX_WORDS =
      Math.min(
          1 << 22,
          Runtime.getRuntime().maxMemory()
              / Long.BYTES
              / 16
              / Runtime.getRuntime().availableProcessors());

  private static final int FIRST_SLOT_BITS = 6;

  /** A table grows fourfold, so that copying its entries costs little. */
  private static final int GROWTH_BITS = 2;

  /** What a count beyond a long takes apart from its digits. */
  private static final int LARGE_COUNT_WORDS = 8;

  /** 2^64 over the golden ratio, which spreads any bits over the highest. */
  private static final long SPREADER = 0x9E3779B97F4A7C15L;

  private final long[] frames;
  private final Table[] tables;
  private long words;

  /**
   * An entry is a frame and then its count, or the complement of a place among the large counts.
   */
  private static final class Table {
    final int width;
    final List<BigInteger> largeCounts = new ArrayList<>();
    long[] entries = {};
    int slotBits;
    int size;
    long words;

    Table(int width) {
      this.width = width;
    }

    int slotOf(long[] source, int frame) {
      long hash = 0;
      for (int place = 0; place < width; place++) {
        hash = (hash ^ hash >>> Integer.SIZE ^ source[frame + place]) * SPREADER;
      }
      return (int) (((hash ^ hash >>> Integer.SIZE) * SPREADER) >>> -slotBits) * (width + 1);
    }

    /** A frame's first word has its bits, so an entry that starts with 0 is empty. */
    void put(long[] source, int frame, long count) {
      int slot = slotOf(source, frame);
      size += entries[slot] == 0 ? 1 : 0;
      System.arraycopy(source, frame, entries, slot, width);
      entries[slot + width] = count;
    }
  }

  /** Takes the array in which the frames lie, and the stack of each level. */
  CountCache(long[] frames, Frames.Stack[] stacks) {
    this.frames = frames;
    tables = new Table[stacks.length];
    for (int level = 0; level < stacks.length; level++) {
      tables[level] = new Table(stacks[level].width());
    }
  }

  /** Adds the count of a frame to a sum, and says whether it is known. */
  boolean recall(int level, int frame, Count sum) {
    Table table = tables[level];
    if (table.size == 0) {
      return false;
    }
    int slot = table.slotOf(frames, frame);
    for (int place = 0; place < table.width; place++) {
      if (table.entries[slot + place] != frames[frame + place]) {
        return false;
      }
    }
    long count = table.entries[slot + table.width];
    if (count >= 0) {
      sum.add(count);
    } else {
      sum.add(table.largeCounts.get((int) ~count));
    }
    return true;
  }

  void remember(int level, int frame, Count count) {
    Table table = tables[level];
    if (2L * table.size * (table.width + 1) >= table.entries.length) {
      grow(table);
    }
    if (table.entries.length == 0) {
      return;
    }
    if (count.isSmall()) {
      table.put(frames, frame, count.smallValue());
    } else if (affords(table, LARGE_COUNT_WORDS + Bits.wordsFor(count.value().bitLength()))) {
      table.put(frames, frame, ~table.largeCounts.size());
      table.largeCounts.add(count.value());
    }
  }

  void forget(int level) {
    words -= tables[level].words;
    tables[level] = new Table(tables[level].width);
  }

  private void grow(Table table) {
    long[] old = table.entries;
    int slotBits = Math.max(FIRST_SLOT_BITS, table.slotBits + GROWTH_BITS);
    long length = (table.width + 1L) << slotBits;
    if (affords(table, length - old.length)) {
      table.entries = new long[(int) length];
      table.slotBits = slotBits;
      table.size = 0;
      for (int slot = 0; slot < old.length; slot += table.width + 1) {
        if (old[slot] != 0) {
          table.put(old, slot, old[slot + table.width]);
        }
      }
    }
  }

  private boolean affords(Table table, long more) {
    boolean fits = words + more <= MAX_WORDS;
    words += fits ? more : 0;
    table.words += fits ? more : 0;
    return fits;
  }
}
