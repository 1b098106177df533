package dev.csp.internal.kernels;

/**
 * The memory of a {@link Sweep}: a few registers, and then a stack of frames for each level. A
 * frame is a node: the bits that are still to try there, and the cells that deeper levels read.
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

  /** All stacks together fit the second-level cache. */
  private static final int ALL_WORDS = 1 << 15;

  /** A smaller batch would not repay the call of its stage. */
  private static final int MIN_FRAMES = 16;

  /** The place of one stack. Its frames start from the floor and before the ceiling. */
  record Stack(int floor, int width, int ceiling) {
    /** One of so many. */
    static Stack of(int floor, int width, int stackCount) {
      int words = Math.min(STACK_WORDS, ALL_WORDS / stackCount);
      return new Stack(floor, width, floor + Math.max(MIN_FRAMES, words / width) * width);
    }
  }

  private Frames() {}

  static Cell register(int number) {
    return Cell.leaf(Cell.Kind.REGISTER, number);
  }
}
