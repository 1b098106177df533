package dev.csp.internal.base;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Sets of the numbers 0 to 63, one bit each. */
public final class Bits {
  private Bits() {}

  /** The number of words that hold this many bits. */
  public static int wordsFor(long bits) {
    return (int) ((bits + 63) >>> 6);
  }

  public static int lowest(long set) {
    return Long.numberOfTrailingZeros(set);
  }

  public static int highest(long set) {
    return 63 - Long.numberOfLeadingZeros(set);
  }

  public static long withoutLowest(long set) {
    return set & (set - 1);
  }

  public static boolean hasAtMostOne(long set) {
    return withoutLowest(set) == 0;
  }

  /** All ones if the set is empty, else 0; computed without a branch. */
  public static long allIfEmpty(long set) {
    return (~set & (set - 1)) >> 63;
  }

  /** The members from {@code first} to {@code last}, which may lie outside 0..63. */
  public static long range(long first, long last) {
    if (first > 63 || last < 0) {
      return 0;
    }
    return (-1L << Math.max(first, 0)) & (-1L >>> (63 - Math.min(last, 63)));
  }

  /** Adds {@code distance} to every member, and drops those that leave 0..63. */
  public static long shift(long set, long distance) {
    if (Math.abs(distance) > 63) {
      return 0;
    }
    return distance >= 0 ? set << distance : set >>> -distance;
  }

  /** Replaces every member m by {@code total - m}, and drops those that leave 0..63. */
  public static long mirror(long set, long total) {
    return shift(Long.reverse(set), total - 63);
  }

  public static IntStream members(long set) {
    return LongStream.iterate(set, rest -> rest != 0, Bits::withoutLowest).mapToInt(Bits::lowest);
  }

  public static long filter(long set, IntPredicate test) {
    long kept = 0;
    for (long rest = set; rest != 0; rest = withoutLowest(rest)) {
      kept |= test.test(lowest(rest)) ? Long.lowestOneBit(rest) : 0;
    }
    return kept;
  }
}
