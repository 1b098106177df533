package dev.csp.internal.base;

import java.util.Arrays;

/** A growing list of literals or other numbers, whose array is open to tight loops. */
public final class LongList {
  private static final long[] NONE = {};

  public long[] items = NONE;
  public int size;

  public void add(long item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + size / 2 + 3);
    }
    items[size++] = item;
  }

  public long[] toArray() {
    return Arrays.copyOf(items, size);
  }

  public void clear() {
    size = 0;
  }
}
