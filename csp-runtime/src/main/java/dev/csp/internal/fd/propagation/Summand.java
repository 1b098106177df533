package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/** A function of one variable as a table, with a hash index from its results back to the values. */
public final class Summand {
  static final int NONE = -1;

  /** The filter has 2 to the power of this many bits for each bucket, so few misses get past it. */
  private static final int FILTER_BITS = 5;

  /** 2^64 divided by the golden ratio, for Fibonacci hashing. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  final int variable;
  final long base;

  /** By the distance from the base. A hole of the domain repeats the result before it. */
  final long[] results;

  private final long lowest;
  private final long highest;
  private final boolean rises;
  private final boolean falls;

  private final int shift;
  private final long[] filter;
  private final int[] buckets;
  private final int[] chains;

  /** Calls the function once for each value of the domain. */
  public Summand(int variable, Domain domain, LongUnaryOperator function) {
    this.variable = variable;
    base = domain.min();
    results = new long[(int) domain.span()];
    buckets = new int[4 * Integer.highestOneBit(results.length)];
    Arrays.fill(buckets, NONE);
    shift = Long.SIZE - Integer.numberOfTrailingZeros(buckets.length) - FILTER_BITS;
    filter = new long[(buckets.length << FILTER_BITS) / Long.SIZE];
    chains = new int[results.length];
    boolean hasRisen = false;
    boolean hasFallen = false;
    for (int at = 0; at < results.length; at++) {
      if (domain.contains(base + at)) {
        results[at] = function.applyAsLong(base + at);
        index(at);
      } else {
        results[at] = results[at - 1];
      }
      hasRisen |= at > 0 && results[at] > results[at - 1];
      hasFallen |= at > 0 && results[at] < results[at - 1];
    }
    rises = !hasFallen;
    falls = !hasRisen;
    lowest = Arrays.stream(results).min().orElseThrow();
    highest = Arrays.stream(results).max().orElseThrow();
  }

  /** No result of the current domain is below this. It is exact once the variable is fixed. */
  long low(Store store) {
    return isDecidedByEnds(store) ? Math.min(results[first(store)], results[last(store)]) : lowest;
  }

  long high(Store store) {
    return isDecidedByEnds(store) ? Math.max(results[first(store)], results[last(store)]) : highest;
  }

  int first(Store store) {
    return (int) (store.min(variable) - base);
  }

  int last(Store store) {
    return (int) (store.max(variable) - base);
  }

  /** Removes values at both ends whose results lie outside a range; false if none is left. */
  boolean restrict(Store store, long low, long high) {
    int first = first(store);
    int last = last(store);
    if (rises || falls) {
      int from = firstPast(first, last, rises ? low - 1 : high + 1);
      last = firstPast(from, last, rises ? high : low) - 1;
      first = from;
    }
    while (first <= last && (results[first] < low || results[first] > high)) {
      first++;
    }
    while (first <= last && (results[last] < low || results[last] > high)) {
      last--;
    }
    return first <= last && store.restrict(variable, base + first, base + last);
  }

  /** False for most numbers that are no result, and for no other. */
  boolean mayGive(long result) {
    int hash = hash(result);
    return (filter[hash >>> 6] >>> hash & 1) != 0;
  }

  /** The start of a chain of places that has all those with this result. */
  int firstCandidate(long result) {
    return buckets[hash(result) >>> FILTER_BITS];
  }

  int nextCandidate(int at) {
    return chains[at];
  }

  /**
   * In a monotone table, the first place whose result has gone past a limit, or one after the last.
   */
  private int firstPast(int first, int last, long limit) {
    int from = first;
    int to = last + 1;
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (rises ? results[middle] > limit : results[middle] < limit) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
    return from;
  }

  private boolean isDecidedByEnds(Store store) {
    return rises || falls || store.isFixed(variable);
  }

  private void index(int at) {
    int hash = hash(results[at]);
    filter[hash >>> 6] |= 1L << hash;
    chains[at] = buckets[hash >>> FILTER_BITS];
    buckets[hash >>> FILTER_BITS] = at;
  }

  private int hash(long result) {
    return (int) ((result * SPREAD) >>> shift);
  }
}
