package dev.csp.internal.local.lists;

import dev.csp.internal.model.ListMethods;
import java.util.Arrays;

/**
 * What one objective charges for an object that follows another, found by calls on lists of one and
 * two objects. A cache of a fixed size keeps the answers, so there is no table of all pairs.
 */
final class Arcs {
  /** Stands for the start and the end of a list. */
  static final int END = -1;

  /** 32 megabytes, which hold all pairs of 1,400 objects, and the near ones of any number. */
  private static final int MAX_CACHED = 1 << 21;

  final int method;

  /** Whether a list's first object follows its last. */
  final boolean isCyclic;

  private final Calls calls;
  private final boolean isAlone;
  private final long[] singles;
  private final long empty;

  /** For each entry its pair's number, from 1, and its cost. */
  private final long[] cache;

  Arcs(Calls calls, int method, boolean isAlone, boolean isCyclic) {
    this.calls = calls;
    this.method = method;
    this.isAlone = isAlone;
    this.isCyclic = isCyclic;
    singles = new long[calls.plan.listOf.length];
    Arrays.setAll(singles, object -> calls.onFew(method, isAlone, object, object, 1));
    long none = calls.onFew(method, isAlone, 0, 0, 0);
    empty = none == ListMethods.FAILS ? 0 : none;
    long pairs = Math.min(MAX_CACHED, (long) singles.length * singles.length);
    cache = new long[2 * Math.max(1, Integer.highestOneBit((int) (2 * pairs - 1)))];
  }

  /**
   * The way back to the end is part of each arc, less that from the arc's start, so that it cancels
   * out.
   */
  long of(int from, int to) {
    if (to == END || from == to) {
      return 0;
    } else if (from == END) {
      return isCyclic ? 0 : singles[to] - empty;
    }
    long number = (long) from * singles.length + to + 1;
    int entry = 2 * (int) (number & (cache.length / 2 - 1));
    if (cache[entry] != number) {
      long both = calls.onFew(method, isAlone, from, to, 2);
      cache[entry] = number;
      cache[entry + 1] = isCyclic ? both / 2 : both - singles[from];
    }
    return cache[entry + 1];
  }

  /** What a list costs more than an empty one. */
  long ofList(int[] objects, int length) {
    long total = 0;
    for (int place = 0; place < length; place++) {
      total += of(before(objects, length, place), objects[place]);
    }
    calls.work += 4L * length;
    return total;
  }

  /** What a list costs more with an object at a place. */
  long ofInsertion(int[] objects, int length, int place, int object) {
    int before = before(objects, length, place);
    int after = place < length ? objects[place] : (isCyclic && length > 0) ? objects[0] : END;
    return of(before, object) + of(object, after) - of(before, after);
  }

  private int before(int[] objects, int length, int place) {
    return place > 0 ? objects[place - 1] : (isCyclic && length > 0) ? objects[length - 1] : END;
  }
}
