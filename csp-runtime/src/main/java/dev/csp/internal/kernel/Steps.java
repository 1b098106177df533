package dev.csp.internal.kernel;

/**
 * What a stage of a {@link Sweep} is made of. Its compiled method is a row of calls to these with
 * constant arguments, which the JIT turns into straight code. Each takes and returns the bits that
 * the next variable has left, or none after a failure.
 *
 * <p>A step writes only to a cell of its own, so nothing is ever undone. The arguments name cells,
 * and places in the constant data.
 */
final class Steps {
  /**
   * For each bit of a member's other variable: five words about its slopes, and then its 64 values
   * as bytes.
   */
  static final int SLOPE_WORDS = 5;

  static final int MEMBER_WORDS = SLOPE_WORDS + Long.BYTES;

  private Steps() {}

  /** Keeps the mask that a cell picks: the bit of an earlier variable, or a node of a trie. */
  static long mask(long left, long[] cells, long[] data, long picker, long masks) {
    return left & data[(int) masks + (int) cells[(int) picker]];
  }

  /** Goes down a trie. A node's children are numbered in a row, in the order of their bits. */
  static long descend(
      long left,
      long[] cells,
      long[] data,
      long bit,
      long from,
      long to,
      long masks,
      long firstChildren) {
    int node = (int) cells[(int) from];
    long before = data[(int) masks + node] & ((1L << cells[(int) bit]) - 1);
    cells[(int) to] = data[(int) firstChildren + node] + Long.bitCount(before);
    return left;
  }

  /**
   * Drops the bits at which a member of an alldiff would take a used value, where its value rises
   * step by step with the bit: there they are the used values, turned by its lead. It also drops
   * the bits that never go with the other variable.
   */
  static long avoidRising(
      long left, long[] cells, long[] data, long other, long used, long member) {
    int at = (int) member + MEMBER_WORDS * (int) cells[(int) other];
    return left
        & data[at + 4]
        & ~(Long.rotateRight(cells[(int) used], (int) data[at + 1]) & data[at]);
  }

  /** The same where the value falls. */
  static long avoidFalling(
      long left, long[] cells, long[] data, long other, long used, long member) {
    int at = (int) member + MEMBER_WORDS * (int) cells[(int) other];
    return left
        & ~(Long.rotateRight(Long.reverse(cells[(int) used]), (int) data[at + 3]) & data[at + 2]);
  }

  /** Adds a member's value to the used ones, and fails if it is among them. */
  static long use(
      long left, long[] cells, long[] data, long bit, long other, long from, long to, long member) {
    int own = (int) cells[(int) bit];
    long value =
        data[(int) member + MEMBER_WORDS * (int) cells[(int) other] + SLOPE_WORDS + (own >> 3)]
            >>> (own << 3);
    long used = cells[(int) from];
    cells[(int) to] = used | 1L << value;
    return left & ((used >>> value & 1) - 1);
  }

  /**
   * As {@link #avoidRising}, for a member {@code bit + slope * other + lead}. Values that are 64
   * apart never both occur.
   */
  static long avoidLinear(
      long left, long[] cells, long[] data, long other, long used, long slope, long lead) {
    return left & ~Long.rotateRight(cells[(int) used], (int) (slope * cells[(int) other] + lead));
  }

  /**
   * As {@link #use} for such a member. The check is 1 if the mask may have let a used value pass,
   * and 0 otherwise.
   */
  static long useLinear(
      long left,
      long[] cells,
      long[] data,
      long bit,
      long other,
      long from,
      long to,
      long slope,
      long lead,
      long check) {
    long value = cells[(int) bit] + slope * cells[(int) other] + lead;
    long used = cells[(int) from];
    cells[(int) to] = used | 1L << value;
    return left & ((used >>> value & check) - 1);
  }

  static long add(
      long left, long[] cells, long[] data, long bit, long from, long to, long coefficient) {
    cells[(int) to] = cells[(int) from] + coefficient * cells[(int) bit];
    return left;
  }

  /**
   * Keeps the bits with {@code sign * sum + coefficient * bit <= limit + raise}, for a positive
   * coefficient.
   */
  static long keepLow(
      long left,
      long[] cells,
      long[] data,
      long sum,
      long sign,
      long coefficient,
      long limit,
      long raise) {
    long room = limit + cells[(int) raise] - sign * cells[(int) sum];
    return left & upTo(room / coefficient) & ~(room >> 63);
  }

  /** Keeps the bits with {@code sign * sum - coefficient * bit <= limit + raise}. */
  static long keepHigh(
      long left,
      long[] cells,
      long[] data,
      long sum,
      long sign,
      long coefficient,
      long limit,
      long raise) {
    long lack = sign * cells[(int) sum] - limit - cells[(int) raise] - 1;
    return left & ~(upTo(lack / coefficient) & ~(lack >> 63));
  }

  /** Fails unless a bit set has the high bits of a hash. */
  static long require(long left, long[] cells, long[] data, long hash, long shift, long set) {
    long bit = cells[(int) hash] >>> shift;
    return left & -(data[(int) set + (int) (bit >>> 6)] >>> bit & 1);
  }

  /** The bits from 0 to one that is not negative. */
  private static long upTo(long last) {
    return ((2L << last) - 1) | ((63 - last) >> 63);
  }
}
