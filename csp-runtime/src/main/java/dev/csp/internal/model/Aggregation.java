package dev.csp.internal.model;

import dev.csp.internal.base.Exact;
import dev.csp.internal.base.ModelFault;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/** The functions of a whole list. */
public enum Aggregation {
  SUM,
  MIN,
  MAX,
  ALL,
  ANY,
  ALL_DIFFERENT,
  /** This and the following are spelt out by {@link #of}, so no term has them. */
  PRODUCT,
  ALL_EQUAL,
  INCREASING,
  RISING,
  FALLING;

  public boolean givesTruth() {
    return this != SUM && this != MIN && this != MAX && this != PRODUCT;
  }

  /** Whether it is an operator between its operands, as {@link #operator} gives. */
  public boolean isFold() {
    return compareTo(ALL_DIFFERENT) < 0;
  }

  public boolean dependsOnOrder() {
    return compareTo(INCREASING) >= 0;
  }

  /** This function of the operands; a constant if they all are. */
  public Term of(List<Term> operands) {
    if (compareTo(PRODUCT) >= 0) {
      return this == PRODUCT ? product(operands) : betweenNeighbours(operands);
    }
    if (operands.isEmpty() && (this == MIN || this == MAX)) {
      throw new ModelFault((this == MIN ? "min" : "max") + " of an empty list has no value");
    }
    if (operands.size() == 1) {
      return this == ALL_DIFFERENT ? Term.truth(true) : operands.get(0);
    }
    return Evaluation.folded(new Term.Aggregate(this, List.copyOf(operands)));
  }

  /** The operator that gives this function when it is put between the operands. */
  public Operator operator() {
    return switch (this) {
      case SUM -> Operator.ADD;
      case MIN, ALL -> Operator.MIN;
      case MAX, ANY -> Operator.MAX;
      default -> throw new IllegalStateException(this + " is not a fold");
    };
  }

  private static Term product(List<Term> factors) {
    int half = factors.size() / 2;
    if (half == 0) {
      return factors.isEmpty() ? Term.constant(1) : factors.get(0);
    }
    return product(factors.subList(0, half)).times(product(factors.subList(half, factors.size())));
  }

  private Term betweenNeighbours(List<Term> operands) {
    Operator comparison =
        switch (this) {
          case ALL_EQUAL -> Operator.EQUAL;
          case INCREASING -> Operator.AT_MOST;
          case RISING -> Operator.LESS;
          default -> Operator.GREATER;
        };
    return ALL.of(
        IntStream.range(1, operands.size())
            .mapToObj(i -> Term.apply(comparison, operands.get(i - 1), operands.get(i)))
            .toList());
  }

  BigInteger exactValue(BigInteger[] values) {
    if (this == ALL_DIFFERENT) {
      return Exact.truth(new HashSet<>(Arrays.asList(values)).size() == values.length);
    }
    return Arrays.stream(values)
        .reduce((a, b) -> operator().exactValue(new BigInteger[] {a, b}))
        .orElse(Exact.truth(this == ALL));
  }
}
