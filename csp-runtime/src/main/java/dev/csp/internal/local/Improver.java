package dev.csp.internal.local;

/**
 * A search that changes one plan step by step, and keeps the best that it has met. It proves
 * nothing.
 */
public interface Improver {
  /** Searches on for some work. It stops early before a new cooling. */
  void advance(long work);

  /** In units of about a nanosecond. */
  long work();

  long moveCount();

  /**
   * The cost of its best valid plan, which is 0 without an objective; {@link Interval#INFINITY} if
   * it has none.
   */
  long bestCost();

  /** About how many constraints its best plan breaks; infinite while it has no plan at all. */
  double distance();

  /**
   * The values of all declared variables in its best plan: a valid one, or else the nearest to
   * that.
   */
  long[] best();

  /**
   * Whether its next move begins a new cooling, or it has no valid plan, so that a plan from
   * elsewhere would interrupt nothing.
   */
  boolean isBetweenCoolings();

  /** Goes on from a solution, which has the values of the first variables. */
  void adopt(int[] solution);
}
