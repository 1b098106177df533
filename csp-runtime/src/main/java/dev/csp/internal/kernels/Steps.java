package dev.csp.internal.kernels;

/**
 * What a stage of a {@link Sweep} is made of. Its compiled method is a row of calls to these, which
 * the JIT turns into straight code. A step takes cells and then constants, some of which are places
 * in the constant data. It returns a new cell, or a mask of the bits that the next variable may
 * have; a test returns all bits or none.
 */
final class Steps {
  /**
   * For each bit of a member's other variable: five words about its slopes, and then its 64 values
   * as bytes.
   */
  static final int SLOPE_WORDS = 5;

  static final int MEMBER_WORDS = SLOPE_WORDS + Long.BYTES;

  private Steps() {}

  static long same(long cell) {
    return cell;
  }

  static long both(long first, long second) {
    return first & second;
  }

  static long either(long first, long second) {
    return first | second;
  }

  static long eitherInReverse(long first, long second) {
    return first | Long.reverse(second);
  }

  static long areDisjoint(long first, long second) {
    return ~isNotEmpty(first & second);
  }

  static long isNotEmpty(long bits) {
    return (bits | -bits) >> 63;
  }

  /**
   * The constants have the highest bit of each field, and the others. A sum carries into the
   * highest if any other is set.
   */
  static long hasNoEmptyField(long cell, long lows, long highs) {
    long empty = highs & ~(((cell & lows) + lows) | cell);
    return ~isNotEmpty(empty);
  }

  static long shifted(long cell, long shift) {
    return cell >>> shift;
  }

  static long add(long sum, long cell, long coefficient) {
    return sum + coefficient * cell;
  }

  static long multiply(long first, long second) {
    return first * second;
  }

  static long min(long first, long second) {
    return Math.min(first, second);
  }

  static long max(long first, long second) {
    return Math.max(first, second);
  }

  /** 1 or 0. */
  static long isEqual(long first, long second) {
    return 1 + isNotEmpty(first ^ second);
  }

  /** 1 if {@code first < second + slack}, and otherwise 0. */
  static long isLess(long first, long second, long slack) {
    return (first - second - slack) >>> 63;
  }

  static long lookUp(long[] data, long index, long table) {
    return data[(int) table + (int) index];
  }

  /** Goes down a trie. A node's children are numbered in a row, in the order of their bits. */
  static long descend(long[] data, long node, long bit, long masks, long firstChildren) {
    long before = lookUp(data, node, masks) & ((1L << bit) - 1);
    return lookUp(data, node, firstChildren) + Long.bitCount(before);
  }

  /**
   * Drops the bits at which a member of an alldiff would take a used value, where its value rises
   * step by step with the bit: there they are the used values, turned by its lead. It also drops
   * the bits that never go with the other variable.
   */
  static long avoidRising(long[] data, long other, long used, long member) {
    int at = (int) member + MEMBER_WORDS * (int) other;
    return data[at + 4] & ~(Long.rotateRight(used, (int) data[at + 1]) & data[at]);
  }

  /** The same where the value falls, from the used values in reverse. */
  static long avoidFalling(long[] data, long other, long usedInReverse, long member) {
    int at = (int) member + MEMBER_WORDS * (int) other;
    return ~(Long.rotateRight(usedInReverse, (int) data[at + 3]) & data[at + 2]);
  }

  /**
   * As {@link #avoidRising}, for a member {@code bit + slope * other + lead}. Values that are 64
   * apart never both occur.
   */
  static long avoidLinear(long other, long used, long slope, long lead) {
    return ~Long.rotateRight(used, (int) (slope * other + lead));
  }

  /** The same for a member whose value may lie outside the word. */
  static long avoidInWindow(long other, long used, long slope, long lead) {
    long distance = slope * other + lead;
    return ~((used >>> distance & isInWindow(distance))
        | (used << -distance & isInWindow(-distance)));
  }

  /** No bit for a value outside the word. */
  static long bitInWindow(long value) {
    return 1L << value & isInWindow(value);
  }

  /** Only the lowest six bits of a value count. */
  static long memberValue(long[] data, long bit, long other, long member) {
    return data[(int) member + MEMBER_WORDS * (int) other + SLOPE_WORDS + ((int) bit >> 3)]
        >>> (bit << 3);
  }

  /** The whole of such a value. */
  static long memberByte(long[] data, long bit, long other, long member) {
    return memberValue(data, bit, other, member) & 0xFF;
  }

  static long linearValue(long bit, long other, long slope, long lead) {
    return bit + slope * other + lead;
  }

  static long with(long used, long value) {
    return used | 1L << value;
  }

  static long withInReverse(long usedInReverse, long value) {
    return usedInReverse | Long.MIN_VALUE >>> value;
  }

  static long isUnused(long used, long value) {
    return (used >>> value & 1) - 1;
  }

  /**
   * The bits with {@code sign * sum + coefficient * bit <= limit + raise}, for a positive
   * coefficient.
   */
  static long keepLow(long sum, long raise, long sign, long coefficient, long limit) {
    long room = limit + raise - sign * sum;
    return upTo(room / coefficient) & ~(room >> 63);
  }

  /** The bits with {@code sign * sum - coefficient * bit <= limit + raise}. */
  static long keepHigh(long sum, long raise, long sign, long coefficient, long limit) {
    long lack = sign * sum - limit - raise - 1;
    return ~(upTo(lack / coefficient) & ~(lack >> 63));
  }

  /** Whether {@code sign * sum <= limit + raise}. */
  static long staysWithin(long sum, long raise, long sign, long limit) {
    return ~((limit + raise - sign * sum) >> 63);
  }

  /**
   * Whether a cost stays within {@code limit + raise} with the least that a table adds for a load.
   */
  static long canAfford(long[] data, long cost, long load, long raise, long limit, long table) {
    long least = lookUp(data, Math.min((int) load, Relaxation.OVERLOAD), table);
    return ~((limit + raise - cost - least) >> 63);
  }

  /** Whether a bit set has the high bits of a hash. */
  static long isListed(long[] data, long hash, long shift, long set) {
    long bit = hash >>> shift;
    return -(lookUp(data, bit >>> 6, set) >>> bit & 1);
  }

  private static long isInWindow(long value) {
    return ((value >>> 6) - 1) >> 63;
  }

  /** The bits from 0 to one that is not negative. */
  private static long upTo(long last) {
    return ((2L << last) - 1) | ((63 - last) >> 63);
  }
}
