package dev.csp.internal.lcg;

import dev.csp.internal.base.LongList;
import java.util.Arrays;

/** A list for each view. Most views have none, and share one that stays empty. */
final class ListsByView {
  private final LongList none = new LongList();
  private LongList[] lists = {};

  /** For reading and shortening only. */
  LongList get(int view) {
    return view < lists.length ? lists[view] : none;
  }

  LongList forAdding(int view) {
    if (view >= lists.length) {
      int known = lists.length;
      lists = Arrays.copyOf(lists, view + view / 2 + 2);
      Arrays.fill(lists, known, lists.length, none);
    }
    if (lists[view].equals(none)) {
      lists[view] = new LongList();
    }
    return lists[view];
  }
}
