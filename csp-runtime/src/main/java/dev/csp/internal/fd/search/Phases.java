package dev.csp.internal.fd.search;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * What a search that restarts remembers of where it was: the value that each variable last had, and
 * the variable of the last failed decision, which goes first until it gets a value (Lecoutre and
 * others, 2009).
 */
final class Phases {
  /** Looking at all variables must not cost more than the search in between. */
  private static final int WORK_PER_VARIABLE = 20;

  private final Store store;
  private final SplittableRandom random;
  private final long[] values;
  private long saveAt;
  private int conflict = -1;

  Phases(Store store, int visibleCount, SplittableRandom random) {
    this.store = store;
    this.random = random;
    values = new long[visibleCount];
    Arrays.fill(values, Long.MIN_VALUE);
  }

  void onFailure(int variable, long work) {
    conflict = conflict < 0 ? variable : conflict;
    if (work >= saveAt) {
      saveAt = work + (long) WORK_PER_VARIABLE * values.length;
      for (int other = 0; other < values.length; other++) {
        values[other] =
            (other != variable && store.isFixed(other)) ? store.min(other) : values[other];
      }
    }
  }

  /** The variable of the last conflict if it is open, else -1. */
  int conflict() {
    conflict =
        (conflict >= 0 && conflict < values.length && !store.isFixed(conflict)) ? conflict : -1;
    return conflict;
  }

  /** Turns a decision towards its variable's last value, or else any that a word has. */
  void steer(NextDecision next) {
    int variable = next.variable;
    if (variable >= values.length || !store.hasBits(variable)) {
      return;
    }
    if (values[variable] != Long.MIN_VALUE && store.contains(variable, values[variable])) {
      next.assign(variable, values[variable]);
    } else if (store.isWord(variable)) {
      long rest = store.word(variable);
      for (int skipped = random.nextInt(Long.bitCount(rest)); skipped > 0; skipped--) {
        rest = Bits.withoutLowest(rest);
      }
      next.assign(variable, store.layout().base(variable) + Bits.lowest(rest));
    }
  }
}
