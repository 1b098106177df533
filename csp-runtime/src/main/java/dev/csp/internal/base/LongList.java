package dev.csp.internal.base;

import java.util.Arrays;

/** A growing list of literals or other numbers, whose array is open to tight loops. */
public final class LongList {
  private static final long[] NONE = {};

  public long[] items = NONE;
  public int size;

  public void add(long item) {
    if (size == items.length) {
      grow();
    }
    items[size++] = item;
  }

  /** Adds three items, with one check of the capacity. */
  public void add(long first, long second, long third) {
    if (size + 3 > items.length) {
      grow();
    }
    items[size] = first;
    items[size + 1] = second;
    items[size + 2] = third;
    size += 3;
  }

  private void grow() {
    items = Arrays.copyOf(items, size + size / 2 + 6);
  }

  public long[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** For items that fit an int. */
  public int[] toInts() {
    int[] all = new int[size];
    for (int i = 0; i < size; i++) {
      all[i] = (int) items[i];
    }
    return all;
  }

  public void clear() {
    size = 0;
  }
}
