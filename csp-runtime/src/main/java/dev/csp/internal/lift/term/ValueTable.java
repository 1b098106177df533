package dev.csp.internal.lift.term;

import dev.csp.internal.base.Domain;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable list of numbers. {@link Graph#table} gives equal lists one object. */
public final class ValueTable {
  private final long[] values;
  private @Nullable Domain range;

  ValueTable(long[] values) {
    this.values = values;
  }

  public int size() {
    return values.length;
  }

  public long at(int position) {
    return values[position];
  }

  /** The position of a value in a table that rises. */
  int positionOf(long value) {
    return Arrays.binarySearch(values, value);
  }

  long[] toArray() {
    return values.clone();
  }

  /** The set of its values. */
  Domain range() {
    if (range == null) {
      range = Domain.of(values);
    }
    return range;
  }
}
