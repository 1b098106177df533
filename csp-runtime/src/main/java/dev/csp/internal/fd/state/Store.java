package dev.csp.internal.fd.state;

import dev.csp.internal.base.BitQueue;
import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Domain;

/**
 * The current domains of one worker. A method that narrows a domain returns false where it would
 * become empty, and otherwise queues the variable as fixed or as changed.
 *
 * <p>A variable is <em>open</em> until the event of its fixing has been propagated.
 */
public final class Store {
  private final Layout layout;
  private final Memory memory;
  private final WideDomains wide;
  private final long[] cells;
  private final long[] bases;
  private final int[] extents;
  private final boolean allWords;
  private final int openAt;
  private final BitQueue fixed;
  private final BitQueue changed;

  /** The variables whose changes anything waits for. Fixings are always queued. */
  private long[] watched;

  private int emptied = -1;

  public Store(Layout layout, long[] initialCells, boolean trailed) {
    this.layout = layout;
    memory = new Memory(initialCells, trailed, layout.variableCount());
    wide = new WideDomains(layout, memory);
    cells = memory.cells;
    bases = layout.bases;
    extents = layout.extents;
    allWords = layout.allWords;
    openAt = layout.variableCount();
    fixed = new BitQueue(openAt);
    changed = new BitQueue(openAt);
    watched = new long[Bits.wordsFor(openAt)];
  }

  public Layout layout() {
    return layout;
  }

  public Memory memory() {
    return memory;
  }

  public BitQueue fixedEvents() {
    return fixed;
  }

  public BitQueue changeEvents() {
    return changed;
  }

  public void watch(long[] variables) {
    watched = variables;
  }

  /** The open variables among the 64 of a block. */
  public long open(int block) {
    return cells[openAt + block];
  }

  public boolean isOpen(int variable) {
    return (open(variable >>> 6) >>> variable & 1) != 0;
  }

  public void close(int variable) {
    int cell = openAt + (variable >>> 6);
    memory.set(cell, cells[cell] & ~(1L << variable));
  }

  public boolean isWord(int variable) {
    return allWords || extents[variable] == 0;
  }

  /** Whether a value between the bounds can be removed. */
  public boolean hasBits(int variable) {
    return allWords || layout.forms[variable] != Form.BOUNDS;
  }

  /** The bits of a variable in the form {@link Form#WORD}. */
  public long word(int variable) {
    return cells[variable];
  }

  /** The number of values; for the form {@link Form#BOUNDS}, holes included. */
  public long size(int variable) {
    return isWord(variable) ? Long.bitCount(cells[variable]) : cells[variable];
  }

  public boolean isFixed(int variable) {
    return isWord(variable) ? Bits.hasAtMostOne(cells[variable]) : cells[variable] == 1;
  }

  public long min(int variable) {
    return isWord(variable) ? bases[variable] + Bits.lowest(cells[variable]) : wide.min(variable);
  }

  public long max(int variable) {
    return isWord(variable) ? bases[variable] + Bits.highest(cells[variable]) : wide.max(variable);
  }

  public boolean contains(int variable, long value) {
    if (!isWord(variable)) {
      return wide.contains(variable, value);
    }
    long bit = value - bases[variable];
    return bit >>> 6 == 0 && (cells[variable] >>> bit & 1) != 0;
  }

  /** The members among the 64 values from one within the bounds on, as bits. */
  public long window(int variable, long from) {
    return isWord(variable)
        ? cells[variable] >>> (from - bases[variable])
        : wide.window(variable, from);
  }

  /** The same from any value on. */
  public long anyWindow(int variable, long from) {
    long start = Math.max(from, min(variable));
    return start > max(variable) ? 0 : Bits.shift(window(variable, start), start - from);
  }

  /** The next larger value after one within the bounds, or {@code Long.MAX_VALUE}. */
  public long after(int variable, long value) {
    if (!isWord(variable)) {
      return value >= wide.max(variable) ? Long.MAX_VALUE : wide.ceiling(variable, value + 1);
    }
    long larger = cells[variable] & (-2L << (value - bases[variable]));
    return larger == 0 ? Long.MAX_VALUE : bases[variable] + Bits.lowest(larger);
  }

  /** Keeps the bits of a word that are in {@code mask}. */
  public boolean retain(int variable, long mask) {
    long before = cells[variable];
    long after = before & mask;
    if (after == before) {
      return true;
    }
    if (after == 0) {
      return wipeOut(variable);
    }
    memory.set(variable, after);
    announce(variable, Bits.hasAtMostOne(after));
    return true;
  }

  /**
   * Narrows many open words of one block, with no branch that depends on their values. The k-th
   * member of {@code members} keeps the bits of {@code masks[from + k]}.
   *
   * @return a variable whose domain became empty, or -1
   */
  public int retainEach(int block, long members, long[] masks, int from) {
    long narrowed = 0;
    long single = 0;
    for (long rest = members & open(block); rest != 0; rest = Bits.withoutLowest(rest)) {
      long bit = Long.lowestOneBit(rest);
      int variable = (block << 6) + Bits.lowest(rest);
      long before = cells[variable];
      long after = before & masks[from + Long.bitCount(members & (bit - 1))];
      if (after == 0) {
        return variable;
      }
      write(variable, before, after);
      narrowed |= bit & ~Bits.allIfEmpty(before ^ after);
      single |= bit & Bits.allIfEmpty(Bits.withoutLowest(after));
    }
    announceAll(block, narrowed, single);
    return -1;
  }

  /** As {@link #retainEach}, with one mask for all. */
  public int retainAll(int block, long members, long mask) {
    long narrowed = 0;
    long single = 0;
    for (long rest = members & open(block); rest != 0; rest = Bits.withoutLowest(rest)) {
      long bit = Long.lowestOneBit(rest);
      int variable = (block << 6) + Bits.lowest(rest);
      long before = cells[variable];
      long after = before & mask;
      if (after == 0) {
        return variable;
      }
      write(variable, before, after);
      narrowed |= bit & ~Bits.allIfEmpty(before ^ after);
      single |= bit & Bits.allIfEmpty(Bits.withoutLowest(after));
    }
    announceAll(block, narrowed, single);
    return -1;
  }

  /** Keeps the values from {@code from} to {@code to}, whose magnitudes are at most 2^62. */
  public boolean restrict(int variable, long from, long to) {
    if (isWord(variable)) {
      return retain(variable, Bits.range(from - bases[variable], to - bases[variable]));
    }
    long low = Math.max(from, wide.min(variable));
    long high = Math.min(to, wide.max(variable));
    if (low == wide.min(variable) && high == wide.max(variable)) {
      return true;
    }
    if (low > high || !wide.restrict(variable, low, high)) {
      return wipeOut(variable);
    }
    announce(variable, cells[variable] == 1);
    return true;
  }

  public boolean fix(int variable, long value) {
    return contains(variable, value) ? restrict(variable, value, value) : wipeOut(variable);
  }

  /** Removes a value, unless it lies strictly inside a domain that has no bits. */
  public boolean remove(int variable, long value) {
    if (!contains(variable, value)) {
      return true;
    }
    if (isWord(variable)) {
      return retain(variable, ~(1L << (value - bases[variable])));
    }
    if (value == wide.min(variable)) {
      return restrict(variable, value + 1, wide.max(variable));
    }
    if (value == wide.max(variable)) {
      return restrict(variable, wide.min(variable), value - 1);
    }
    if (hasBits(variable)) {
      wide.removeInner(variable, value);
      announce(variable, false);
    }
    return true;
  }

  /** Keeps only the survivors, as far as the variable's form can. */
  public boolean retain(Survivors survivors) {
    int variable = survivors.variable;
    if (survivors.low > survivors.high) {
      return wipeOut(variable);
    }
    if (isWord(variable)) {
      return retain(variable, survivors.bits[0]);
    }
    restrict(variable, survivors.low, survivors.high);
    if (hasBits(variable) && wide.retainInner(variable, survivors.bits)) {
      announce(variable, false);
    }
    return true;
  }

  /** The variable that has lost its last value since the last call, or -1. */
  public int takeEmptied() {
    int variable = emptied;
    emptied = -1;
    return variable;
  }

  /** The value that has so many smaller ones. */
  public long valueAt(int variable, long place) {
    return domain(variable).values().skip(place).findFirst().orElseThrow();
  }

  /** The smallest value of each of the first variables. */
  public int[] mins(int count) {
    int[] mins = new int[count];
    for (int variable = 0; variable < count; variable++) {
      mins[variable] = (int) min(variable);
    }
    return mins;
  }

  /** A copy of a variable's values. */
  public Domain domain(int variable) {
    Domain hull = Domain.range(min(variable), max(variable));
    return hasBits(variable)
        ? hull.filter(value -> contains(variable, value))
        : hull.intersect(layout.domain(variable));
  }

  private boolean wipeOut(int variable) {
    emptied = variable;
    return false;
  }

  private void write(int variable, long before, long after) {
    if (!memory.trailed) {
      cells[variable] = after;
    } else if (before != after) {
      memory.set(variable, after);
    }
  }

  private void announce(int variable, boolean isFixed) {
    if (isFixed) {
      fixed.add(variable);
    } else {
      changed.addAll(variable >>> 6, watched[variable >>> 6] & (1L << variable));
    }
  }

  private void announceAll(int block, long narrowed, long single) {
    fixed.addAll(block, single);
    changed.addAll(block, narrowed & ~single & watched[block]);
  }
}
