package dev.csp.internal.learning;

import java.util.Arrays;

/** A list for each view. Most views have none, and share one that stays empty. */
final class LongsByView {
  private final Longs none = new Longs();
  private Longs[] lists = {};

  /** For reading and shortening only. */
  Longs get(int view) {
    return view < lists.length ? lists[view] : none;
  }

  Longs forAdding(int view) {
    if (view >= lists.length) {
      int known = lists.length;
      lists = Arrays.copyOf(lists, view + view / 2 + 2);
      Arrays.fill(lists, known, lists.length, none);
    }
    if (lists[view].equals(none)) {
      lists[view] = new Longs();
    }
    return lists[view];
  }
}
