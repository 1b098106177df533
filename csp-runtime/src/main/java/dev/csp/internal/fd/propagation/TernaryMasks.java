package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.state.Store;

/**
 * Any relation over three words, from tables that give the third variable's supports for each pair
 * of values of the other two. Arc consistent once one variable is fixed, at one AND for each value
 * of the smaller of the others. At arc strength it also is while all three are small.
 */
public final class TernaryMasks extends Propagator {
  /** With more pairs of values open, a revision is slow and seldom removes anything. */
  private static final int MAX_OPEN_PAIRS = 48;

  /**
   * For positions p and q, {@code tables[3 * p + q][a * widths[q] + b]} holds the supports at the
   * remaining position. All bits count from the variable's smallest initial value.
   */
  private final long[][] tables;

  private final int[] widths;

  /** For each position, the variable's bit for that smallest value. */
  private final int[] firstBits;

  public TernaryMasks(int[] variables, long[][] tables, int[] widths, int[] firstBits) {
    super(variables, Wake.ON_CHANGE);
    this.tables = tables;
    this.widths = widths;
    this.firstBits = firstBits;
  }

  @Override
  protected boolean dependsOnArcs() {
    return true;
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    int size0 = Long.bitCount(store.word(scope[0]));
    int size1 = Long.bitCount(store.word(scope[1]));
    int size2 = Long.bitCount(store.word(scope[2]));
    int smallest = Math.min(size0, Math.min(size1, size2));
    int largest = Math.max(size0, Math.max(size1, size2));
    int pairs = smallest * (size0 + size1 + size2 - smallest - largest);
    if (smallest > 1 && !(workspace.arcs && pairs <= MAX_OPEN_PAIRS)) {
      return workspace.arcs || workspace.sleeps();
    }
    workspace.spend(10 + 2L * pairs);
    int outer = size0 == smallest ? 0 : size1 == smallest ? 1 : 2;
    int third = size2 == largest && outer != 2 ? 2 : size1 == largest && outer != 1 ? 1 : 0;
    return revise(store, outer, 3 - outer - third, third)
        && (pairs == 1 ? workspace.entailed() : workspace.settled());
  }

  private boolean revise(Store store, int outer, int inner, int third) {
    long[] table = tables[3 * outer + inner];
    long innerValues = values(store, inner);
    long thirdValues = values(store, third);
    long outerKept = 0;
    long innerKept = 0;
    long thirdKept = 0;
    for (long as = values(store, outer); as != 0; as = Bits.withoutLowest(as)) {
      int row = Bits.lowest(as) * widths[inner];
      long partners = 0;
      for (long bs = innerValues; bs != 0; bs = Bits.withoutLowest(bs)) {
        long supports = table[row + Bits.lowest(bs)] & thirdValues;
        thirdKept |= supports;
        partners |= Long.lowestOneBit(bs) & ~Bits.allIfEmpty(supports);
      }
      innerKept |= partners;
      outerKept |= Long.lowestOneBit(as) & ~Bits.allIfEmpty(partners);
    }
    return keep(store, outer, outerKept)
        && keep(store, inner, innerKept)
        && keep(store, third, thirdKept);
  }

  private long values(Store store, int position) {
    return store.word(scope[position]) >>> firstBits[position];
  }

  private boolean keep(Store store, int position, long values) {
    return store.retain(scope[position], values << firstBits[position]);
  }
}
