package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.fd.state.Store;

/**
 * {@code x - y - z = total} over words. Once one is fixed, the other two are each other shifted or
 * mirrored, which is arc consistent in a few instructions. Before that it is bounds consistent, at
 * arc strength only.
 */
public final class WordDifference extends Propagator {
  private final int x;
  private final int y;
  private final int z;

  /** The total in terms of bit positions in place of values. */
  private final long bitTotal;

  /** The coefficients are 1 and -1, and one of the three differs from the others. */
  public WordDifference(Layout layout, int[] variables, long[] coefficients, long total) {
    super(variables, Wake.ON_CHANGE);
    int odd = coefficients[0] == coefficients[1] ? 2 : coefficients[0] == coefficients[2] ? 1 : 0;
    x = variables[odd];
    y = variables[(odd + 1) % 3];
    z = variables[(odd + 2) % 3];
    bitTotal = coefficients[odd] * total - layout.base(x) + layout.base(y) + layout.base(z);
  }

  @Override
  protected boolean dependsOnArcs() {
    return true;
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    long xs = store.word(x);
    long ys = store.word(y);
    long zs = store.word(z);
    if (Bits.hasAtMostOne(ys)) {
      return keepShifted(store, workspace, z, zs, xs, bitTotal + Bits.lowest(ys));
    }
    if (Bits.hasAtMostOne(zs)) {
      return keepShifted(store, workspace, y, ys, xs, bitTotal + Bits.lowest(zs));
    }
    if (Bits.hasAtMostOne(xs)) {
      long sum = Bits.lowest(xs) - bitTotal;
      long kept = ys & Bits.mirror(zs, sum);
      return store.retain(y, kept)
          && store.retain(z, Bits.mirror(ys, sum))
          && finish(workspace, kept);
    }
    return workspace.arcs ? narrow(store, xs, ys, zs) : workspace.sleeps();
  }

  /** Enforces that x's bit is the other's plus a distance. */
  private boolean keepShifted(
      Store store, Workspace workspace, int other, long others, long xs, long distance) {
    long kept = xs & Bits.shift(others, distance);
    return store.retain(x, kept)
        && store.retain(other, Bits.shift(kept, -distance))
        && finish(workspace, kept);
  }

  private static boolean finish(Workspace workspace, long kept) {
    return Bits.hasAtMostOne(kept) ? workspace.entailed() : workspace.settled();
  }

  private boolean narrow(Store store, long xs, long ys, long zs) {
    long low = Bits.lowest(xs) - bitTotal;
    long high = Bits.highest(xs) - bitTotal;
    return store.retain(
            x,
            Bits.range(
                bitTotal + Bits.lowest(ys) + Bits.lowest(zs),
                bitTotal + Bits.highest(ys) + Bits.highest(zs)))
        && store.retain(y, Bits.range(low - Bits.highest(zs), high - Bits.lowest(zs)))
        && store.retain(z, Bits.range(low - Bits.highest(ys), high - Bits.lowest(ys)));
  }
}
