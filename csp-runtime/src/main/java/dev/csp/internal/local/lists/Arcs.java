package dev.csp.internal.local.lists;

import dev.csp.internal.model.ListMethods;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What one objective charges for an object that follows another, found by calls on lists of one and
 * two objects. A cache of a fixed size keeps the answers, so there is no table of all pairs.
 */
final class Arcs {
  /** Stands for the start and the end of a list. */
  static final int END = -1;

  /** 24 megabytes, which hold all pairs of a thousand objects, and the near ones of any number. */
  private static final int MAX_CACHED = 1 << 20;

  /** Most are only guesses, which a few calls refute. */
  private static final int FIRST_CACHED = 256;

  final int method;

  /** What the ends of a list cost. */
  enum Ends {
    /** The same for all lists. */
    ALIKE,
    /** Each list has its own start and end, as vehicles have their depots. */
    OWN,
    /** A list's first object follows its last. */
    JOINED
  }

  private final boolean isCyclic;
  private final boolean hasOwnEnds;

  // For each list, the numbers of its ends when they were last asked about, and what they cost more
  // than the first list's.
  private final long[] knownEnds;
  private final long[] endCosts;

  private final Calls calls;
  private final boolean isAlone;
  private final long[] singles;
  private final long empty;

  /**
   * For each entry its pair's number, from 1, and its cost in both directions. So all arcs of one
   * object lie together.
   */
  private long[] cache = new long[3 * FIRST_CACHED];

  private int mask = FIRST_CACHED - 1;

  // For each object, the one that it was last seen to follow in a list, and the cost of that.
  private final int[] leaders;
  private final long[] followingCosts;

  Arcs(Calls calls, int method, boolean isAlone, Ends ends) {
    this.calls = calls;
    this.method = method;
    this.isAlone = isAlone;
    isCyclic = ends == Ends.JOINED;
    hasOwnEnds = ends == Ends.OWN;
    knownEnds = new long[calls.plan.lists.length];
    endCosts = new long[knownEnds.length];
    singles = new long[calls.plan.listOf.length];
    Arrays.setAll(singles, object -> calls.onFew(method, isAlone, object, object, 1));
    long none = calls.onFew(method, isAlone, 0, 0, 0);
    empty = none == ListMethods.FAILS ? 0 : none;

    leaders = IntStream.range(0, singles.length).toArray();
    followingCosts = new long[singles.length];
  }

  /** Gives the cache its full size. */
  void grow() {
    long pairs = Math.min(MAX_CACHED, (long) singles.length * singles.length);
    mask = Integer.highestOneBit((int) (2 * pairs - 1)) - 1;
    cache = new long[3 * (mask + 1)];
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
    return cache[entryOf(from, to) + 1];
  }

  private long into(int object, int from) {
    return from == END ? of(from, object) : cache[entryOf(object, from) + 2];
  }

  private long inList(int from, int to) {
    if (to != END && leaders[to] != from) {
      leaders[to] = from;
      followingCosts[to] = of(from, to);
    }
    return to == END ? 0 : followingCosts[to];
  }

  private int entryOf(int object, int other) {
    int entry = placeOf(object, other);
    if (cache[entry] != numberOf(object, other)) {
      int mirror = placeOf(other, object);
      boolean isKnown = cache[mirror] == numberOf(other, object);
      long forth = isKnown ? cache[mirror + 2] : call(object, other);
      cache[entry + 2] = isKnown ? cache[mirror + 1] : call(other, object);
      cache[entry + 1] = forth;
      cache[entry] = numberOf(object, other);
    }
    return entry;
  }

  private long numberOf(int object, int other) {
    return (long) object * singles.length + other + 1;
  }

  private int placeOf(int object, int other) {
    return 3 * (int) (numberOf(object, other) & mask);
  }

  private long call(int from, int to) {
    long both = calls.onFew(method, isAlone, from, to, 2);
    return isCyclic ? both / 2 : both - singles[from];
  }

  /** The cost of both orders of two objects. */
  long between(int object, int other) {
    return of(object, other) + into(object, other);
  }

  /** What a list costs more than an empty one. */
  long ofList(int list, int[] objects, int length) {
    long total = hasOwnEnds ? ofEnds(list, objects, length) : 0;
    for (int place = 0; place < length; place++) {
      total += inList(before(objects, length, place), objects[place]);
    }
    calls.work += 15L * length;
    return total;
  }

  /** What a list costs more with an object at a place. */
  long ofInsertion(int list, int[] objects, int length, int place, int object) {
    int before = before(objects, length, place);
    int after = place < length ? objects[place] : (isCyclic && length > 0) ? objects[0] : END;
    long cost = into(object, before) + of(object, after) - inList(before, after);
    if (hasOwnEnds && (before == END || after == END)) {
      cost +=
          ofEnds(
                  list,
                  before == END ? object : objects[0],
                  after == END ? object : objects[length - 1])
              - ofEnds(list, objects, length);
    }
    return cost;
  }

  private long ofEnds(int list, int[] objects, int length) {
    long ends = length == 0 ? -1 : numberOf(objects[0], objects[length - 1]);
    if (knownEnds[list] != ends) {
      knownEnds[list] = ends;
      endCosts[list] =
          length == 0
              ? calls.onList(method, isAlone, list, objects, 0) - empty
              : ofEnds(list, objects[0], objects[length - 1]);
    }
    return endCosts[list];
  }

  private long ofEnds(int list, int first, int last) {
    return calls.onFew(method, isAlone, list, first, last, first == last ? 1 : 2)
        - singles[first]
        - of(first, last);
  }

  private int before(int[] objects, int length, int place) {
    return place > 0 ? objects[place - 1] : (isCyclic && length > 0) ? objects[length - 1] : END;
  }
}
