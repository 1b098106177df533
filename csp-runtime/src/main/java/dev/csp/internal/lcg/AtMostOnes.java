package dev.csp.internal.lcg;

import dev.csp.internal.base.LongList;

/**
 * Groups of literals of which no two hold. The one that does is the whole reason against the
 * others.
 */
final class AtMostOnes {
  long work;

  private final Trail trail;
  private final LongList members = new LongList();

  /** For each view, three cells for each literal on it: its place, and the ends of its group. */
  private final ListsByView memberships = new ListsByView();

  AtMostOnes(Trail trail) {
    this.trail = trail;
  }

  /** At the root. None of the literals holds yet. */
  void add(long[] group) {
    int from = members.size;
    for (long literal : group) {
      memberships
          .forAdding(BoundLiteral.view(literal))
          .add(members.size, from, from + group.length);
      members.add(literal);
    }
  }

  boolean propagate(long before, long after) {
    LongList list = memberships.get(BoundLiteral.view(after));
    long[] all = members.items;
    for (int at = 0; at < list.size; at += 3) {
      int own = (int) list.items[at];
      if (all[own] > before && all[own] <= after) {
        int end = (int) list.items[at + 2];
        for (int other = (int) list.items[at + 1]; other < end; other++) {
          if (other != own && !trail.set(BoundLiteral.not(all[other]), Reason.IMPLIED, all[own])) {
            return false;
          }
          work += 3;
        }
      }
    }
    return true;
  }
}
