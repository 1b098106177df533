package dev.csp.internal.portfolio;

import dev.csp.internal.run.SearchCounts;
import java.math.BigInteger;

/**
 * One way of searching, for one thread at a time. It works in slices of counted work, so that
 * several can take turns on a thread and the run stays repeatable.
 */
abstract class SubSolver {
  /** How a slice ended. */
  enum Step {
    /** With a solution, which is then in {@link #solution}. */
    SOLUTION,
    PAUSED,
    /** The whole search is over: no sub-solver can find anything more that is wanted. */
    FINISHED
  }

  int[] solution = {};

  /** Searches on for one slice. */
  abstract Step advance() throws InterruptedException;

  /** What to call it to a user. */
  String name() {
    return "tree search";
  }

  /** Its work so far, in units of about a nanosecond. */
  abstract long work();

  /** What it has done up to its last slice. Any thread may ask. */
  abstract SearchCounts counts();

  /** The solutions that it has counted and not reported. Any thread may ask. */
  BigInteger counted() {
    return BigInteger.ZERO;
  }

  /** Returns to the exchange what is left of its task, if it has one. */
  void handBack() {}

  /**
   * Brings its counts and the best solution up to date after its last slice, which may have been
   * cut short.
   */
  void publish() {}

  final Step found(int[] values) {
    solution = values;
    return Step.SOLUTION;
  }
}
