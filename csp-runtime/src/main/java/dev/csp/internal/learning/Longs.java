package dev.csp.internal.learning;

import java.util.Arrays;

/** A growing list of literals or other numbers, whose array is open to tight loops. */
public final class Longs {
  private static final long[] NONE = {};

  long[] items = NONE;
  int size;

  public void add(long item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + size / 2 + 3);
    }
    items[size++] = item;
  }

  public long[] toArray() {
    return Arrays.copyOf(items, size);
  }

  void clear() {
    size = 0;
  }
}
