package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.fd.state.Store;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * {@code sum(added) - sum(subtracted) = total} over words. Bounds consistent, and arc consistent
 * once two variables are left: each is then the other shifted or mirrored, whatever their sizes.
 * Below arc strength it waits for that.
 */
public final class WordSum extends Propagator {
  private final int addedCount;

  /** The total in terms of bit positions in place of values. */
  private final long bitTotal;

  /** The coefficients are all 1 or -1. */
  public WordSum(Layout layout, int[] variables, long[] coefficients, long total) {
    super(addedFirst(variables, coefficients), Wake.ON_CHANGE);
    addedCount = (int) LongStream.of(coefficients).filter(sign -> sign > 0).count();
    long rest = total;
    for (int i = 0; i < variables.length; i++) {
      rest -= coefficients[i] * layout.base(variables[i]);
    }
    bitTotal = rest;
  }

  private static int[] addedFirst(int[] variables, long[] coefficients) {
    return IntStream.concat(
            IntStream.range(0, variables.length).filter(i -> coefficients[i] > 0),
            IntStream.range(0, variables.length).filter(i -> coefficients[i] < 0))
        .map(i -> variables[i])
        .toArray();
  }

  @Override
  protected boolean dependsOnArcs() {
    return true;
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    long rise = bitTotal;
    int width = 0;
    int widest = 0;
    long open = 0;
    for (int i = 0; i < scope.length; i++) {
      long word = store.word(scope[i]);
      int lowest = Bits.lowest(word);
      int highest = Bits.highest(word);
      rise -= i < addedCount ? lowest : -highest;
      width += highest - lowest;
      widest = Math.max(widest, highest - lowest);
      open |= (long) ((lowest - highest) >>> 31) << i;
    }
    long fall = width - rise;
    if (rise < 0 || fall < 0) {
      return false;
    }
    int openCount = Long.bitCount(open);
    if (openCount == 2) {
      return keepPairs(store, Bits.lowest(open), Bits.highest(open), rise)
          && (store.isFixed(scope[Bits.lowest(open)]) ? workspace.entailed() : workspace.settled());
    }
    if (openCount < 2) {
      return narrow(store, open, (int) rise, (int) fall) && workspace.entailed();
    }
    if (!workspace.arcs) {
      return workspace.sleeps();
    }
    return widest <= Math.min(rise, fall) || narrow(store, open, (int) rise, (int) fall);
  }

  /** Together the two terms must rise above their lowest values by exactly {@code rise}. */
  private boolean keepPairs(Store store, int i, int j, long rise) {
    long x = store.word(scope[i]);
    long y = store.word(scope[j]);
    if (i < addedCount && j >= addedCount) {
      long difference = Bits.lowest(x) - Bits.highest(y) + rise;
      return store.retain(scope[i], Bits.shift(y, difference))
          && store.retain(scope[j], Bits.shift(x, -difference));
    }
    long sum =
        i < addedCount
            ? Bits.lowest(x) + Bits.lowest(y) + rise
            : Bits.highest(x) + Bits.highest(y) - rise;
    return store.retain(scope[i], Bits.mirror(y, sum))
        && store.retain(scope[j], Bits.mirror(x, sum));
  }

  private boolean narrow(Store store, long open, int rise, int fall) {
    for (long rest = open; rest != 0; rest = Bits.withoutLowest(rest)) {
      int i = Bits.lowest(rest);
      long word = store.word(scope[i]);
      int up = i < addedCount ? rise : fall;
      int down = i < addedCount ? fall : rise;
      if (!store.retain(scope[i], Bits.range(Bits.highest(word) - down, Bits.lowest(word) + up))) {
        return false;
      }
    }
    return true;
  }
}
