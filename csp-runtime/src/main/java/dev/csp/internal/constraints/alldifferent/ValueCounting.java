package dev.csp.internal.constraints.alldifferent;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;

/**
 * Counts the values of different words with a common base, in one pass. With fewer values than
 * variables it fails. With just as many, every value is needed, so one with a single place left is
 * put there.
 */
final class ValueCounting extends Propagator {
  ValueCounting(int[] variables) {
    super(variables, Wake.REDUNDANT);
  }

  @Override
  protected boolean countsValues() {
    return true;
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    if (workspace.matches) {
      workspace.spend(3L * scope.length * scope.length);
      return new Matching(workspace).filter(store, scope);
    }
    long once = 0;
    long twice = 0;
    long inOpen = 0;
    for (int variable : scope) {
      long word = store.word(variable);
      twice |= once & word;
      once |= word;
      inOpen |= word & ~Bits.allIfEmpty(Bits.withoutLowest(word));
    }
    int valueCount = Long.bitCount(once);
    long singlePlace = inOpen & ~twice;
    if (valueCount != scope.length || singlePlace == 0) {
      return valueCount >= scope.length;
    }
    for (int variable : scope) {
      long needed = store.word(variable) & singlePlace;
      if (needed != 0 && !(Bits.hasAtMostOne(needed) && store.retain(variable, needed))) {
        return false;
      }
    }
    return true;
  }
}
