package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Bits;

/**
 * Bitwise arc consistency in one direction: the target keeps the union of the masks of the source's
 * values (Lecoutre and Vion, 2008). Costs one OR for each value, or one shift for {@code y = x +
 * c}.
 */
public final class Arc {
  private static final int NO_SHIFT = Integer.MIN_VALUE;

  final int target;

  /** The most source values that any one target value rules out. A larger source prunes nothing. */
  final int maxConflicts;

  private final long[] masks;
  private final int shift;

  /** Takes the target's supports for each bit of the source, and both variables' initial bits. */
  public Arc(int target, long[] masks, long sourceWord, long targetWord) {
    this.target = target;
    this.masks = masks;
    int[] conflicts = new int[Long.SIZE];
    for (long rest = sourceWord; rest != 0; rest = Bits.withoutLowest(rest)) {
      for (long out = targetWord & ~masks[Bits.lowest(rest)];
          out != 0;
          out = Bits.withoutLowest(out)) {
        conflicts[Bits.lowest(out)]++;
      }
    }
    int most = 0;
    for (int count : conflicts) {
      most = Math.max(most, count);
    }
    maxConflicts = most;
    shift = findShift(masks, sourceWord, targetWord);
  }

  /** Whether the arc can remove a value while its source is open. */
  public boolean isUseful() {
    return maxConflicts > 1;
  }

  /** Whether the target's supports are the source's values moved by a constant. */
  public boolean isShift() {
    return shift != NO_SHIFT;
  }

  long supports(long sourceWord) {
    if (isShift()) {
      return Bits.shift(sourceWord, shift);
    }
    long union = 0;
    for (long rest = sourceWord; rest != 0; rest = Bits.withoutLowest(rest)) {
      union |= masks[Bits.lowest(rest)];
    }
    return union;
  }

  private static int findShift(long[] masks, long sourceWord, long targetWord) {
    int distance = 0;
    for (long rest = sourceWord; rest != 0; rest = Bits.withoutLowest(rest)) {
      long mask = masks[Bits.lowest(rest)] & targetWord;
      if (mask != 0) {
        distance = Bits.lowest(mask) - Bits.lowest(rest);
      }
    }
    for (long rest = sourceWord; rest != 0; rest = Bits.withoutLowest(rest)) {
      long shifted = Bits.shift(Long.lowestOneBit(rest), distance);
      if (((masks[Bits.lowest(rest)] ^ shifted) & targetWord) != 0) {
        return NO_SHIFT;
      }
    }
    return distance;
  }
}
