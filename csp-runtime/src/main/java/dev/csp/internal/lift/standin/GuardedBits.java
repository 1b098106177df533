package dev.csp.internal.lift.standin;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stands in for BitSet. */
@SuppressWarnings("ShortCircuitBoolean") // A jump on an unknown would split the path.
final class GuardedBits {
  /** Each bit that might be set is a term. */
  private static final int MAX_BITS = 1 << 20;

  private final boolean[] bits = Unknowns.growing(boolean[].class);

  /** No path has set a bit from here on. */
  private int end;

  GuardedBits() {}

  /** Takes bits to copy, or a capacity. */
  GuardedBits(Object source) {
    if (source instanceof BitSet original) {
      for (int bit = original.nextSetBit(0); bit >= 0; bit = original.nextSetBit(bit + 1)) {
        set(bit);
      }
    }
  }

  private static int checked(int bit) {
    if (bit < 0) {
      throw new IndexOutOfBoundsException();
    }
    if (Unknowns.highest(bit) >= MAX_BITS) {
      throw Unknowns.unsupported("it uses a bit of a BitSet whose index may be very large");
    }
    return bit;
  }

  boolean get(int bit) {
    return bits[checked(bit)];
  }

  void set(int bit, boolean value) {
    bits[checked(bit)] = value;
    int reach = (int) Unknowns.highest(bit) + 1;
    if (reach > end) {
      Unknowns.onEveryPath(() -> end = reach);
    }
  }

  void set(int bit) {
    set(bit, true);
  }

  void clear(int bit) {
    set(bit, false);
  }

  void flip(int bit) {
    set(bit, !get(bit));
  }

  void set(int from, int to, boolean value) {
    requireRange(from, to);
    for (int bit = (int) Math.max(0, Unknowns.lowest(from)); bit < Unknowns.highest(to); bit++) {
      if (from <= bit & bit < to) {
        set(bit, value);
      }
    }
  }

  void set(int from, int to) {
    set(from, to, true);
  }

  void clear(int from, int to) {
    set(from, to, false);
  }

  void clear() {
    clear(0, end);
  }

  BitSet get(int from, int to) {
    requireRange(from, to);
    BitSet part = new BitSet();
    for (int offset = 0; offset < to - from; offset++) {
      part.set(offset, get(from + offset));
    }
    return part;
  }

  private static void requireRange(int from, int to) {
    if (checked(from) > checked(to)) {
      throw new IndexOutOfBoundsException();
    }
  }

  int cardinality() {
    int count = 0;
    for (int bit = 0; bit < end; bit++) {
      count += bits[bit] ? 1 : 0;
    }
    return count;
  }

  boolean isEmpty() {
    return cardinality() == 0;
  }

  int length() {
    return previousSetBit(end) + 1;
  }

  int nextSetBit(int from) {
    checked(from);
    int found = -1;
    for (int bit = end - 1; bit >= Math.max(0, Unknowns.lowest(from)); bit--) {
      found = bits[bit] & bit >= from ? bit : found;
    }
    return found;
  }

  int nextClearBit(int from) {
    int found = Math.max(checked(from), end);
    for (int bit = end - 1; bit >= Math.max(0, Unknowns.lowest(from)); bit--) {
      found = !bits[bit] & bit >= from ? bit : found;
    }
    return found;
  }

  int previousSetBit(int from) {
    checked(from + 1);
    int found = -1;
    for (int bit = 0; bit < end; bit++) {
      found = bits[bit] & bit <= from ? bit : found;
    }
    return found;
  }

  boolean intersects(BitSet other) {
    boolean isShared = false;
    for (int bit = 0; bit < end; bit++) {
      isShared |= bits[bit] & other.get(bit);
    }
    return isShared;
  }

  void and(BitSet other) {
    for (int bit = 0; bit < end; bit++) {
      bits[bit] &= other.get(bit);
    }
  }

  void andNot(BitSet other) {
    for (int bit = 0; bit < end; bit++) {
      bits[bit] &= !other.get(bit);
    }
  }

  void or(BitSet other) {
    for (int bit = (int) Unknowns.highest(other.length()) - 1; bit >= 0; bit--) {
      set(bit, get(bit) | other.get(bit));
    }
  }

  void xor(BitSet other) {
    for (int bit = (int) Unknowns.highest(other.length()) - 1; bit >= 0; bit--) {
      set(bit, get(bit) ^ other.get(bit));
    }
  }

  IntStream stream() {
    return IntStream.range(0, end).filter(bit -> bits[bit]);
  }

  @Override
  @SuppressWarnings("MissingSuperCall") // It stands in for the clone of another class.
  public Object clone() {
    return get(0, end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof BitSet set)) {
      return false;
    }
    boolean areEqual = true;
    for (int bit = (int) Math.max(end, Unknowns.highest(set.length())) - 1; bit >= 0; bit--) {
      areEqual &= bits[bit] == set.get(bit);
    }
    return areEqual;
  }

  @Override
  public int hashCode() {
    throw Unknowns.unsupported("it takes the hash code of a BitSet");
  }
}
