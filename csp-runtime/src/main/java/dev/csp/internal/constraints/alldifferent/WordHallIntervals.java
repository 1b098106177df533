package dev.csp.internal.constraints.alldifferent;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;

/**
 * {@link HallIntervals} for words with a common base, in linear time. In the order of their largest
 * values, each variable takes the first free value from its smallest on. A run of taken values that
 * ends at its largest is then a Hall interval (Lopez-Ortiz, Quimper, Tromp and van Beek, 2003).
 */
final class WordHallIntervals extends Propagator {
  WordHallIntervals(int[] variables) {
    super(variables, Wake.REDUNDANT);
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    // For each value, the positions of the variables whose largest it is.
    long[] endingAt = workspace.longs(Long.SIZE);
    long ends = 0;
    long fixed = 0;
    for (int i = 0; i < scope.length; i++) {
      long word = store.word(scope[i]);
      if (Bits.hasAtMostOne(word)) {
        fixed |= word;
      } else {
        int end = Bits.highest(word);
        endingAt[end] = (endingAt[end] & -(ends >>> end & 1)) | 1L << i;
        ends |= 1L << end;
      }
    }
    workspace.spend(4L * scope.length);
    long taken = fixed;
    long hall = 0;
    for (; ends != 0; ends = Bits.withoutLowest(ends)) {
      int end = Bits.lowest(ends);
      for (long members = endingAt[end]; members != 0; members = Bits.withoutLowest(members)) {
        int variable = scope[Bits.lowest(members)];
        long free = ~taken & Bits.range(Bits.lowest(store.word(variable)), end);
        if (free == 0 || !store.retain(variable, ~hall)) {
          return false;
        }
        taken |= Long.lowestOneBit(free);
      }
      hall |= Bits.range(Bits.highest(~taken & Bits.range(0, end)) + 1, end);
    }
    return true;
  }
}
