package dev.csp.internal.fd.search;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.state.Store;

/** The next decision of a worker, held in fields so that choosing one allocates nothing. */
public final class NextDecision {
  /** A larger domain is halved when all of it must be searched, which gives work to share. */
  private static final int MAX_ENUMERATED = 256;

  /** Each further count costs a pass over the group, and more places seldom beat a variable. */
  private static final int MAX_COUNTED_PLACES = 4;

  public int variable;
  public long value;

  public Decision.Relation relation = Decision.Relation.EQUAL;

  /** About how many alternatives this decision is one of. */
  public int alternatives;

  private final Store store;
  private final boolean exhaustive;

  NextDecision(Store store, boolean exhaustive) {
    this.store = store;
    this.exhaustive = exhaustive;
  }

  /** Decides on the smallest value of an open variable, or on the lower half of a wide one. */
  void onVariable(int open) {
    if (!store.hasBits(open) || (exhaustive && store.size(open) > MAX_ENUMERATED)) {
      halve(open, false);
    } else {
      assign(open, store.min(open));
    }
  }

  void assign(int open, long chosen) {
    variable = open;
    relation = Decision.Relation.EQUAL;
    value = chosen;
    alternatives = (int) store.size(open);
  }

  void halve(int open, boolean upperFirst) {
    variable = open;
    relation = upperFirst ? Decision.Relation.GREATER : Decision.Relation.AT_MOST;
    value = store.min(open) + (store.max(open) - store.min(open)) / 2;
    alternatives = 2;
  }

  /**
   * Looks for a value of a permutation with fewer places than the current decision has
   * alternatives, and decides on its first place instead.
   *
   * @param groups words that differ and share a base
   */
  void preferScarceValue(int[][] groups) {
    for (int i = 0; i < groups.length && alternatives > 2; i++) {
      preferScarceValue(groups[i]);
    }
  }

  private void preferScarceValue(int[] group) {
    long once = 0;
    long twice = 0;
    long thrice = 0;
    long fourTimes = 0;
    long fiveTimes = 0;
    for (int member : group) {
      long word = store.word(member);
      fiveTimes |= fourTimes & word;
      fourTimes |= thrice & word;
      thrice |= twice & word;
      twice |= once & word;
      once |= word;
    }
    long scarce = twice & ~thrice;
    int places = 2;
    if (scarce == 0) {
      scarce = thrice & ~fourTimes;
      places = 3;
    }
    if (scarce == 0) {
      scarce = fourTimes & ~fiveTimes;
      places = MAX_COUNTED_PLACES;
    }
    if (scarce == 0 || places >= alternatives || Long.bitCount(once) != group.length) {
      return;
    }
    int bit = Bits.lowest(scarce);
    for (int member : group) {
      if ((store.word(member) >>> bit & 1) != 0) {
        variable = member;
        value = store.layout().base(member) + bit;
        relation = Decision.Relation.EQUAL;
        alternatives = places;
        return;
      }
    }
  }
}
