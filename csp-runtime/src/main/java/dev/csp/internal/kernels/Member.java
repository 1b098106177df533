package dev.csp.internal.kernels;

import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.model.Term;
import java.util.LongSummaryStatistics;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A term of an alldiff, as a sweep meets it.
 *
 * @param scope up to two variables, in the sweep's order
 * @param sum the term as a sum, if it is one that rises step by step with its last variable
 * @param low the least value that propagation leaves it; above {@code high} if there is none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Member(Term term, int[] scope, @Nullable LinearSum sum, long low, long high) {
  static Member of(Term term, int[] scope, Assignments assignments) {

    LinearSum linear = LinearSum.ofVariables(term);
    LinearSum sum =
        (linear != null && linear.coefficientOf(scope[scope.length - 1]) == 1) ? linear : null;
    LongSummaryStatistics range = new LongSummaryStatistics();
    assignments.forEachPossible(
        scope,
        sum == null ? LongUnaryOperator.identity() : Member::ends,
        () -> range.accept(assignments.valueOf(term)));
    return new Member(term, scope, sum, range.getMin(), range.getMax());
  }

  boolean isConstant() {
    return scope.length == 0;
  }

  /** The variable that completes it. */
  int own() {
    return scope[scope.length - 1];
  }

  /** Whether it has a value among the 64 from {@code start} on. */
  boolean meets(long start) {
    return high >= start && low < start + Long.SIZE;
  }

  /** Whether it has no others. */
  boolean isWithin(long start) {
    return low >= start && high < start + Long.SIZE;
  }

  private static long ends(long bits) {
    return Long.lowestOneBit(bits) | Long.highestOneBit(bits);
  }
}
