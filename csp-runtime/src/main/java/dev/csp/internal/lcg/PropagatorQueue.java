package dev.csp.internal.lcg;

import java.util.Arrays;

/** The waiting propagators: first in, first out within each priority, and each once at most. */
final class PropagatorQueue {
  static final int NONE = -1;

  private static final int IDLE = -2;
  private static final int PRIORITIES = 3;

  // A linked list for each priority. A propagator that is in none has IDLE as its successor.
  private final int[] firsts = {NONE, NONE, NONE};
  private final int[] lasts = new int[PRIORITIES];
  private int[] successors = {};
  private byte[] priorities = {};

  /** Makes room for the propagator with the next number. */
  @SuppressWarnings("EnumOrdinal") // The constants are in the order of their turns.
  void register(int number, ExplainingPropagator.Priority priority) {
    if (number == successors.length) {
      successors = Arrays.copyOf(successors, 2 * number + 16);
      priorities = Arrays.copyOf(priorities, successors.length);
    }
    successors[number] = IDLE;
    priorities[number] = (byte) priority.ordinal();
  }

  void add(int number) {
    if (successors[number] == IDLE) {
      int priority = priorities[number];
      if (firsts[priority] == NONE) {
        firsts[priority] = number;
      } else {
        successors[lasts[priority]] = number;
      }
      lasts[priority] = number;
      successors[number] = NONE;
    }
  }

  /** The number of the next one, or {@link #NONE}. */
  int poll() {
    int priority = firsts[0] != NONE ? 0 : firsts[1] != NONE ? 1 : 2;
    int number = firsts[priority];
    if (number != NONE) {
      firsts[priority] = successors[number];
      successors[number] = IDLE;
    }
    return number;
  }
}
