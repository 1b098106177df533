package dev.csp.internal.lcg;

import dev.csp.internal.base.LongList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The watch lists of the clauses. A view with many values has a list for each bound, or for each
 * run of bounds, so an event visits only the watches whose literals it may have made true.
 */
final class Watches {
  /** A view has up to 2^7 lists. More would only lengthen the walk over a large step of a bound. */
  private static final int MAX_LIST_BITS = 7;

  private static final LongList[] NO_LISTS = {};

  private final Trail trail;

  // For each view: its lists, the first literal of the first, and the log of how many each has.
  private @Nullable LongList[][] lists = {};
  private long[] firsts = {};
  private byte[] shifts = {};

  Watches(Trail trail) {
    this.trail = trail;
  }

  /** A list is null until it has had a watch. */
  @Nullable LongList[] listsOf(int view) {
    return view < lists.length ? lists[view] : NO_LISTS;
  }

  /** The number of a literal's list, in a view that has lists. */
  int placeOf(long literal) {
    int view = BoundLiteral.view(literal);
    return (int)
        Math.max(0, Math.min((literal - firsts[view]) >> shifts[view], lists[view].length - 1));
  }

  /** The list of a literal whose view is open. */
  LongList forAdding(long literal) {
    int view = BoundLiteral.view(literal);
    int place = lists[view].length == 1 ? 0 : placeOf(literal);
    LongList list = lists[view][place];
    if (list == null) {
      list = new LongList();
      lists[view][place] = list;
    }
    return list;
  }

  /** Gives a view its lists, unless it has them. */
  void open(int view) {
    if (listsOf(view).length > 0) {
      return;
    }
    if (view >= lists.length) {
      int known = lists.length;
      lists = Arrays.copyOf(lists, view + view / 2 + 2);
      Arrays.fill(lists, known, lists.length, NO_LISTS);
      firsts = Arrays.copyOf(firsts, lists.length);
      shifts = Arrays.copyOf(shifts, lists.length);
    }
    long low = trail.lowAtRoot(view);
    long last = Math.max(0, BoundLiteral.not(trail.lowAtRoot(view ^ 1)) - low - 2);
    firsts[view] = low + 1;
    shifts[view] = (byte) Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(last) - MAX_LIST_BITS);
    lists[view] = new LongList[(int) (last >> shifts[view]) + 1];
  }
}
