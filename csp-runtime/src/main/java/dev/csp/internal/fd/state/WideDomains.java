package dev.csp.internal.fd.state;

import dev.csp.internal.base.Bits;

/**
 * The operations on domains of the forms {@link Form#WORDS} and {@link Form#BOUNDS}.
 *
 * <p>Invariant: both bounds are members. Bits outside the bounds are stale and never read, so
 * moving a bound writes three cells however far it moves.
 */
final class WideDomains {
  private final Layout layout;
  private final Memory memory;
  private final long[] cells;

  WideDomains(Layout layout, Memory memory) {
    this.layout = layout;
    this.memory = memory;
    this.cells = memory.cells;
  }

  long min(int variable) {
    return cells[layout.extents[variable]];
  }

  long max(int variable) {
    return cells[layout.extents[variable] + 1];
  }

  boolean contains(int variable, long value) {
    if (value < min(variable) || value > max(variable)) {
      return false;
    }
    if (layout.forms[variable] == Form.BOUNDS) {
      return layout.domains[variable].contains(value);
    }
    long bit = value - layout.bases[variable];
    return (cells[cellOf(variable, bit)] >>> bit & 1) != 0;
  }

  /** The smallest member from {@code value} on. The value lies within the bounds. */
  long ceiling(int variable, long value) {
    if (layout.forms[variable] == Form.BOUNDS) {
      return layout.domains[variable].ceiling(value);
    }
    long bit = value - layout.bases[variable];
    int cell = cellOf(variable, bit);
    long wordStart = value - (bit & 63);
    long word = cells[cell] & (-1L << bit);
    while (word == 0) {
      word = cells[++cell];
      wordStart += 64;
    }
    return wordStart + Bits.lowest(word);
  }

  long window(int variable, long from) {
    long inBounds = Bits.range(0, max(variable) - from);
    if (layout.forms[variable] == Form.BOUNDS) {
      return layout.domains[variable].word(from) & inBounds;
    }
    long bit = from - layout.bases[variable];
    int cell = cellOf(variable, bit);
    boolean hasNext = cell < cellOf(variable, max(variable) - layout.bases[variable]);
    return (cells[cell] >>> bit | (hasNext ? Bits.shift(cells[cell + 1], 64 - (bit & 63)) : 0))
        & inBounds;
  }

  /** The largest member up to {@code value}. The value lies within the bounds. */
  private long floor(int variable, long value) {
    if (layout.forms[variable] == Form.BOUNDS) {
      return layout.domains[variable].floor(value);
    }
    long bit = value - layout.bases[variable];
    int cell = cellOf(variable, bit);
    long wordStart = value - (bit & 63);
    long word = cells[cell] & (-1L >>> ~bit);
    while (word == 0) {
      word = cells[--cell];
      wordStart -= 64;
    }
    return wordStart + Bits.highest(word);
  }

  /** Cuts the domain to a range inside its bounds; false if no member lies there. */
  boolean restrict(int variable, long from, long to) {
    long low = ceiling(variable, from);
    if (low > to) {
      return false;
    }
    long high = floor(variable, to);
    int extent = layout.extents[variable];
    memory.set(variable, sizeBetween(variable, low, high));
    memory.set(extent, low);
    memory.set(extent + 1, high);
    return true;
  }

  /** Removes a member that lies strictly between the bounds of a domain with bits. */
  void removeInner(int variable, long value) {
    long bit = value - layout.bases[variable];
    int cell = cellOf(variable, bit);
    memory.set(cell, cells[cell] & ~(1L << bit));
    memory.set(variable, cells[variable] - 1);
  }

  /**
   * Keeps the members whose bits are set in {@code kept}, which is aligned with the domain's own
   * bits, has its bounds, and has no other members. Says whether that removed any.
   */
  boolean retainInner(int variable, long[] kept) {
    long base = layout.bases[variable];
    int firstCell = cellOf(variable, 0);
    int size = 0;
    for (int word = (int) ((min(variable) - base) >>> 6);
        word <= (max(variable) - base) >>> 6;
        word++) {
      size += Long.bitCount(kept[word]);
      if (cells[firstCell + word] != kept[word]) {
        memory.set(firstCell + word, kept[word]);
      }
    }
    boolean removed = size != cells[variable];
    memory.set(variable, size);
    return removed;
  }

  /** Counts the part that stays or the parts that go, whichever is shorter. */
  private long sizeBetween(int variable, long low, long high) {
    if (layout.forms[variable] == Form.BOUNDS) {
      return high - low + 1;
    }
    if (2 * (high - low) < max(variable) - min(variable)) {
      return count(variable, low, high);
    }
    return cells[variable]
        - count(variable, min(variable), low - 1)
        - count(variable, high + 1, max(variable));
  }

  private int count(int variable, long from, long to) {
    long first = from - layout.bases[variable];
    long last = to - layout.bases[variable];
    int count = 0;
    for (long start = first & ~63; start <= last && first <= last; start += 64) {
      count +=
          Long.bitCount(cells[cellOf(variable, start)] & Bits.range(first - start, last - start));
    }
    return count;
  }

  private int cellOf(int variable, long bit) {
    return layout.extents[variable] + 2 + (int) (bit >>> 6);
  }
}
