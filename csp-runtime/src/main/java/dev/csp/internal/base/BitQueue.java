package dev.csp.internal.base;

/**
 * A set of pending numbers, in blocks of 64. The block in hand is served lowest first and lives in
 * one field, so a network of one block touches no array.
 *
 * <p>Other blocks are served in rounds, each in the reverse of the order in which they arrived. A
 * chain of constraints is thus swept to and fro, and settles in two sweeps whichever way it leans.
 */
public final class BitQueue {
  private final long[] waiting;
  private int[] round;
  private int[] nextRound;
  private int roundSize;
  private int nextRoundSize;
  private int block;
  private long inHand;

  public BitQueue(int capacity) {
    int blocks = Bits.wordsFor(capacity) + 1;
    waiting = new long[blocks];
    round = new int[blocks];
    nextRound = new int[blocks];
  }

  public void add(int number) {
    addAll(number >>> 6, 1L << number);
  }

  public void addAll(int targetBlock, long members) {
    if (targetBlock == block) {
      inHand |= members;
    } else if (members != 0) {
      if (waiting[targetBlock] == 0) {
        nextRound[nextRoundSize++] = targetBlock;
      }
      waiting[targetBlock] |= members;
    }
  }

  /** Removes a number of the block in hand. */
  public void removeInHand(int number) {
    inHand &= ~(1L << number);
  }

  public boolean hasNext() {
    return inHand != 0 || (roundSize + nextRoundSize != 0 && takeBlock());
  }

  /** Removes a number. Valid only right after {@link #hasNext} said that there is one. */
  public int next() {
    long members = inHand;
    inHand = Bits.withoutLowest(members);
    return (block << 6) + Bits.lowest(members);
  }

  public void clear() {
    inHand = 0;
    while (roundSize != 0) {
      waiting[round[--roundSize]] = 0;
    }
    while (nextRoundSize != 0) {
      waiting[nextRound[--nextRoundSize]] = 0;
    }
  }

  private boolean takeBlock() {
    if (roundSize == 0) {
      int[] spent = round;
      round = nextRound;
      nextRound = spent;
      roundSize = nextRoundSize;
      nextRoundSize = 0;
    }
    block = round[--roundSize];
    inHand = waiting[block];
    waiting[block] = 0;
    return true;
  }
}
