package dev.csp.internal.kernels;

/**
 * The memory of a {@link Sweep}: a few registers, and then a stack of frames for each level. A
 * frame is a node: the bits that are still to try there, and the cells that deeper levels read.
 * Compiled stages call these methods, and so all their numbers are longs.
 */
final class Frames {
  /** The registers: the frame that a stage takes from, and where it puts its next one. */
  static final int FROM = 0;

  static final int TO = 1;
  static final int DOMAIN = 2;
  static final int COST_LIMIT = 3;
  static final int NODES = 4;
  static final int REGISTERS = 5;

  /** Two stacks of this many words leave room for the constant data in the first-level cache. */
  private static final int STACK_WORDS = 1024;

  /** The place of one stack. Its frames start from the floor and before the ceiling. */
  record Stack(int floor, int width) {
    int ceiling() {
      return floor + Math.max(1, STACK_WORDS / width) * width;
    }
  }

  private Frames() {}

  static long read(long[] frames, long frame, long place) {
    return frames[(int) frame + (int) place];
  }

  static void write(long[] frames, long frame, long place, long value) {
    frames[(int) frame + (int) place] = value;
  }

  static long lowest(long bits) {
    return Long.numberOfTrailingZeros(bits);
  }

  /** Takes the lowest of its bits from the top frame, and returns the top that is left. */
  static long pop(long[] frames, long top, long bits, long width) {
    long rest = bits & (bits - 1);
    frames[(int) top] = rest;
    return top - (width & ~Steps.isNotEmpty(rest));
  }

  /**
   * Keeps the frame that was just written if it has any bits, and returns the place of the next.
   */
  static long push(long[] frames, long frame, long bits, long width) {
    frames[(int) frame] = bits;
    return frame + (width & Steps.isNotEmpty(bits));
  }

  static boolean canGoOn(long from, long to, long floor, long ceiling) {
    return from >= floor && to < ceiling;
  }
}
