package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.propagation.Offsets;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.state.Layout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A table over three variables that says no more than which differences of two go with the third.
 */
final class OffsetForm {
  /** The table's position of z; x and y follow it cyclically. */
  private final int third;

  private final MaskTable table;
  private final Map<Long, SortedSet<Long>> differences = new HashMap<>();
  private int tupleCount;

  private OffsetForm(MaskTable table, int third, boolean differ) {
    this.table = table;
    this.third = third;
    table.forEachTuple(
        bits -> {
          long difference = value(bits, 1) - value(bits, 2);
          if (difference != 0 || !differ) {
            differences.computeIfAbsent(value(bits, 0), z -> new TreeSet<>()).add(difference);
            tupleCount++;
          }
        });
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
    differences.forEach(
        (value, allowed) -> {
          int bit = (int) (value - layout.base(z));
          offsets[2 * bit] = (int) (allowed.first() + alignment);
          offsets[2 * bit + 1] = (int) (allowed.last() + alignment);
        });
    return new Offsets(new int[] {x, y, z}, offsets);
  }

  /** The differences allow every tuple of the table, so they are exact if they allow as many. */
  private boolean isExact() {
    Domain xs = table.domain((third + 1) % 3);
    Domain ys = table.domain((third + 2) % 3);
    long allowed = 0;
    for (SortedSet<Long> some : differences.values()) {
      if (some.size() > 2) {
        return false;
      }
      for (long difference : some) {
        allowed += xs.filter(x -> ys.contains(x - difference)).size();
      }
    }
    return allowed == tupleCount;
  }

  private long value(int[] bits, int afterThird) {
    int position = (third + afterThird) % 3;
    return table.min(position) + bits[position];
  }
}
