package dev.csp.internal.constraints.alldifferent;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;

/**
 * Arc consistency for different words with a common base (Regin, 1994). Given a matching, a
 * variable may take another's value only if that one can move on, along a path to a free value or
 * back to the first.
 */
final class Matching {
  private static final int NONE = -1;

  private final int[] owners;

  /** For each matched value, the values that its owner can make room by, directly or not. */
  private final long[] reach;

  private long matched;
  private long visited;

  /** For one run, in a workspace's scratch space. */
  Matching(Workspace workspace) {
    owners = workspace.ints(Long.SIZE);
    reach = workspace.longs(Long.SIZE);
  }

  boolean filter(Store store, int[] variables) {
    for (int variable : variables) {
      visited = 0;
      if (!augment(store, variable)) {
        return false;
      }
    }
    for (long rest = matched; rest != 0; rest = Bits.withoutLowest(rest)) {
      reach[Bits.lowest(rest)] = store.word(owners[Bits.lowest(rest)]);
    }
    for (long vias = matched; vias != 0; vias = Bits.withoutLowest(vias)) {
      int via = Bits.lowest(vias);
      for (long rest = matched; rest != 0; rest = Bits.withoutLowest(rest)) {
        reach[Bits.lowest(rest)] |= reach[via] & -(reach[Bits.lowest(rest)] >>> via & 1);
      }
    }
    for (long owns = matched; owns != 0; owns = Bits.withoutLowest(owns)) {
      int variable = owners[Bits.lowest(owns)];
      long exits = ~matched | Long.lowestOneBit(owns);
      long kept = exits;
      for (long rest = store.word(variable) & matched; rest != 0; rest = Bits.withoutLowest(rest)) {
        kept |= Long.lowestOneBit(rest) & ~Bits.allIfEmpty(reach[Bits.lowest(rest)] & exits);
      }
      store.retain(variable, kept);
    }
    return true;
  }

  private boolean augment(Store store, int variable) {
    long word = store.word(variable);
    int value = (word & ~matched) == 0 ? NONE : Bits.lowest(word & ~matched);
    while (value == NONE && (word & ~visited) != 0) {
      int taken = Bits.lowest(word & ~visited);
      visited |= 1L << taken;
      value = augment(store, owners[taken]) ? taken : NONE;
    }
    if (value != NONE) {
      owners[value] = variable;
      matched |= 1L << value;
    }
    return value != NONE;
  }
}
