package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.propagation.Offsets;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.state.Layout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table over three variables that says no more than which differences of two go with the third.
 */
final class OffsetForm {
  /** The table's position of z; x and y follow it cyclically. */
  private final int third;

  private final MaskTable table;

  /** For each bit of z: how many differences it has, up to three, and the first two. */
  private final int[] counts = new int[Long.SIZE];

  private final long[] differences = new long[2 * Long.SIZE];
  private int tupleCount;

  private OffsetForm(MaskTable table, int third, boolean differ) {
    this.table = table;
    this.third = third;
    table.forEachTuple(
        bits -> {
          long difference = value(bits, 1) - value(bits, 2);
          if (difference != 0 || !differ) {
            add(bits[third], difference);
          }
        });
  }

  private void add(int bit, long difference) {
    tupleCount++;
    if (counts[bit] == 0) {
      differences[2 * bit] = difference;
      differences[2 * bit + 1] = difference;
      counts[bit] = 1;
    } else if (difference != differences[2 * bit] && difference != differences[2 * bit + 1]) {
      differences[2 * bit + 1] = difference;
      counts[bit] = Math.min(3, counts[bit] + 1);
    }
  }

  /**
   * The form of a table, or null if it has none.
   *
   * @param differs for each position, whether its variable differs from that of the next
   */
  static @Nullable OffsetForm of(MaskTable table, List<Boolean> differs) {
    for (int third = 2; third >= 0; third--) {
      OffsetForm form = new OffsetForm(table, third, differs.get((third + 1) % 3));
      if (form.isExact()) {
        return form;
      }
    }
    return null;
  }

  /** The values of z that occur in no tuple must have been removed. */
  Propagator propagator(Layout layout, int[] scope) {
    int x = scope[(third + 1) % 3];
    int y = scope[(third + 2) % 3];
    int z = scope[third];
    long alignment = layout.base(y) - layout.base(x);
    int[] offsets = new int[2 * Long.SIZE];
    for (int own = 0; own < Long.SIZE; own++) {
      if (counts[own] > 0) {
        int bit = (int) (table.min(third) + own - layout.base(z));
        offsets[2 * bit] =
            (int) (Math.min(differences[2 * own], differences[2 * own + 1]) + alignment);
        offsets[2 * bit + 1] =
            (int) (Math.max(differences[2 * own], differences[2 * own + 1]) + alignment);
      }
    }
    return new Offsets(new int[] {x, y, z}, offsets);
  }

  /** The differences allow every tuple of the table, so they are exact if they allow as many. */
  private boolean isExact() {
    Domain xs = table.domain((third + 1) % 3);
    Domain ys = table.domain((third + 2) % 3);
    long allowed = 0;
    for (int bit = 0; bit < Long.SIZE; bit++) {
      if (counts[bit] > 2) {
        return false;
      }
      for (int at = 2 * bit; at < 2 * bit + counts[bit]; at++) {
        allowed += Long.bitCount(xs.word(xs.min()) & ys.word(xs.min() - differences[at]));
      }
    }
    return allowed == tupleCount;
  }

  private long value(int[] bits, int afterThird) {
    int position = (third + afterThird) % 3;
    return table.min(position) + bits[position];
  }
}
