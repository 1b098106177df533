package dev.csp.internal.portfolio;

import java.util.List;

/** The short clauses that learners of the same formula pass to each other. */
final class ClausePool {
  /** A longer clause, or one over more levels, seldom propagates in another learner's search. */
  private static final int MAX_LENGTH = 8;

  private static final int MAX_GLUE = 3;

  /** A learner that falls further behind than this misses the oldest clauses. */
  private static final int CAPACITY = 4096;

  private final long[][] clauses = new long[CAPACITY][];
  private final int[] authors = new int[CAPACITY];
  private long count;

  /** Keeps a clause if it is worth sharing. */
  void offer(long[] clause, int glue, int author) {
    if (clause.length <= 2 || (clause.length <= MAX_LENGTH && glue <= MAX_GLUE)) {
      synchronized (this) {
        int slot = (int) (count++ % CAPACITY);
        clauses[slot] = clause;
        authors[slot] = author;
      }
    }
  }

  /** Adds to a list the others' clauses after the first few, and returns how many it has had. */
  synchronized long collect(long seen, int reader, List<long[]> news) {
    for (long next = Math.max(seen, count - CAPACITY); next < count; next++) {
      if (authors[(int) (next % CAPACITY)] != reader) {
        news.add(clauses[(int) (next % CAPACITY)]);
      }
    }
    return count;
  }
}
