package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Domain;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The allowed tuples of two or three words. A value's bit counts from its domain's smallest. */
public final class MaskTable {
  private final List<Domain> domains;
  private final long[] mins;
  private final int[] widths;

  /** For each tuple of all positions but the last, the bits allowed there. */
  private final long[] masks;

  private long @Nullable [] transposed;

  public MaskTable(List<Domain> domains) {
    this.domains = domains;
    mins = new long[domains.size()];
    widths = new int[mins.length];
    for (int position = 0; position < mins.length; position++) {
      mins[position] = domains.get(position).min();
      widths[position] = (int) domains.get(position).span();
    }
    masks = new long[widths.length == 2 ? widths[0] : widths[0] * widths[1]];
  }

  Domain domain(int position) {
    return domains.get(position);
  }

  long min(int position) {
    return mins[position];
  }

  int width(int position) {
    return widths[position];
  }

  public void allow(long[] values) {
    long row = values[0] - mins[0];
    int last = mins.length - 1;
    if (last == 2) {
      row = row * widths[1] + values[1] - mins[1];
    }
    masks[(int) row] |= 1L << (values[last] - mins[last]);
  }

  /** Calls the visitor with the bits of each allowed tuple, in an array that it must not keep. */
  void forEachTuple(Consumer<int[]> visitor) {
    int[] bits = new int[widths.length];
    for (int row = 0; row < masks.length; row++) {
      bits[0] = bits.length == 2 ? row : row / widths[1];
      bits[1] = row % widths[1];
      for (long rest = masks[row]; rest != 0; rest = Bits.withoutLowest(rest)) {
        bits[bits.length - 1] = Bits.lowest(rest);
        visitor.accept(bits);
      }
    }
  }

  /** In a binary table, the bits at the other position that go with a value at this one. */
  long supports(int position, long value) {
    int bit = (int) (value - mins[position]);
    if (position == 0) {
      return masks[bit];
    }
    if (transposed == null) {
      long[] columns = new long[widths[1]];
      forEachTuple(bits -> columns[bits[1]] |= 1L << bits[0]);
      transposed = columns;
    }
    return transposed[bit];
  }
}
