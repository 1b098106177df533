package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.state.Store;

/**
 * {@code x - y} is one of at most two offsets that z's value picks, as in {@code z = abs(x - y)},
 * over words. Arc consistent, at a few shifts for each value of z.
 */
public final class Offsets extends Propagator {
  /** For each bit of z and each of its two offsets: the left shift, and then the right shift. */
  private final byte[] shifts;

  /**
   * Takes x, y and z.
   *
   * @param offsets for each bit of z, two distances from a bit of y to the matching bit of x
   */
  public Offsets(int[] variables, int[] offsets) {
    super(variables, Wake.ON_CHANGE);
    shifts = new byte[2 * offsets.length];
    for (int i = 0; i < offsets.length; i++) {
      shifts[2 * i] = (byte) Math.max(offsets[i], 0);
      shifts[2 * i + 1] = (byte) Math.max(-offsets[i], 0);
    }
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    long x = store.word(scope[0]);
    long y = store.word(scope[1]);
    long z = store.word(scope[2]);
    workspace.spend(4L * Long.bitCount(z));
    long xKept = 0;
    long yKept = 0;
    long zKept = 0;
    for (long rest = z; rest != 0; rest = Bits.withoutLowest(rest)) {
      int at = 4 * Bits.lowest(rest);
      long first = x & (y << shifts[at] >>> shifts[at + 1]);
      long second = x & (y << shifts[at + 2] >>> shifts[at + 3]);
      xKept |= first | second;
      yKept |=
          (first >>> shifts[at] << shifts[at + 1]) | (second >>> shifts[at + 2] << shifts[at + 3]);
      zKept |= Long.lowestOneBit(rest) & ~Bits.allIfEmpty(first | second);
    }
    boolean allFixed =
        Bits.hasAtMostOne(xKept) && Bits.hasAtMostOne(yKept) && Bits.hasAtMostOne(zKept);
    return store.retain(scope[0], xKept)
        && store.retain(scope[1], yKept)
        && store.retain(scope[2], zKept)
        && (allFixed ? workspace.entailed() : workspace.settled());
  }
}
