package dev.csp.benchmarks;

import java.time.Duration;
import java.util.stream.IntStream;

/**
 * A model that is being built for another solver. Variables are numbers, in the order in which they
 * were made.
 */
interface Peer {
  /** With {@code hasHoles}, values between the bounds can be removed. */
  int variable(int low, int high, boolean hasHoles);

  default int[] variables(int count, int low, int high) {
    return IntStream.range(0, count).map(i -> variable(low, high, true)).toArray();
  }

  /** Each variable plus its offset differs from the others. */
  void allDifferent(int[] variables, int[] offsets);

  default void allDifferent(int... variables) {
    allDifferent(variables, new int[variables.length]);
  }

  void notEqual(int x, int y);

  /** A sum that equals a total, or else is at most that. */
  void linear(int[] coefficients, int[] variables, boolean isEqual, int total);

  void table(int[] variables, int[][] rows);

  /** {@code abs(x - y) = z}. */
  void distance(int x, int y, int z);

  /** {@code x * x = z}. */
  void square(int x, int z);

  /** {@code x * y = z}. */
  void times(int x, int y, int z);

  /** {@code variables[index] = result}, with the index from 1. */
  void select(int[] variables, int index, int result);

  /** The first list does not come after the second in a dictionary. */
  void lexLessEq(int[] first, int[] second);

  /** Each value from 1 on is taken by so many of the variables. */
  void cardinality(int[] variables, int[] counts);

  /** {@code values[index] = result}, with the index from 1. */
  void element(int[] values, int index, int result);

  /** Both lists, and their values, count from 0. */
  void inverse(int[] first, int[] second);

  /** The places count from 0. */
  void circuit(int[] successors);

  /**
   * Makes boolean variables with clauses on them, and returns them. A literal counts from 1, and is
   * negative if negated.
   */
  int[] formula(int count, int[][] clauses);

  void minimize(int variable);

  /**
   * The number of solutions or the optimum, and the time; {@link Measurement#STOPPED} at the limit.
   */
  Measurement solve(int[] decisions, Setup.Order order, Duration limit);
}
