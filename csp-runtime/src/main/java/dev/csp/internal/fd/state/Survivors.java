package dev.csp.internal.fd.state;

import dev.csp.internal.base.Bits;
import java.util.Arrays;

/** Collects the values of one variable that found support, for {@link Store#retain(Survivors)}. */
public final class Survivors {
  int variable;
  long low;
  long high;
  long[] bits = new long[1];
  private long base;
  private boolean hasBits;

  public void start(Store store, int newVariable) {
    variable = newVariable;
    low = Long.MAX_VALUE;
    high = Long.MIN_VALUE;
    base = store.layout().base(variable);
    hasBits = store.hasBits(variable);
    if (hasBits) {
      int words = Bits.wordsFor(store.max(variable) - base + 1);
      if (words > bits.length) {
        bits = new long[words];
      }
      Arrays.fill(bits, 0, words, 0);
    }
  }

  /** Adds a value of the variable's current domain. */
  public void add(long value) {
    low = Math.min(low, value);
    high = Math.max(high, value);
    if (hasBits) {
      bits[(int) ((value - base) >>> 6)] |= 1L << (value - base);
    }
  }

  /** Adds members of the current domain, as bits that count from a value. The variable has bits. */
  public void addAll(long from, long members) {
    if (members == 0) {
      return;
    }
    long first = from + Bits.lowest(members);
    long last = from + Bits.highest(members);
    low = Math.min(low, first);
    high = Math.max(high, last);
    for (long word = (first - base) >>> 6; word <= (last - base) >>> 6; word++) {
      bits[(int) word] |= Bits.shift(members, from - base - 64 * word);
    }
  }
}
