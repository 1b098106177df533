package dev.csp.internal.network;

import dev.csp.internal.arithmetic.Exact;
import dev.csp.internal.arithmetic.Operator;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;

/** The functions of a whole list. */
public enum Aggregation {
  SUM,
  MIN,
  MAX,
  ALL,
  ANY,
  ALL_DIFFERENT;

  public boolean givesTruth() {
    return this != SUM && this != MIN && this != MAX;
  }

  /** This function of the operands; a constant if they all are. */
  public Term of(List<Term> operands) {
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
      case ALL_DIFFERENT -> throw new IllegalStateException("alldiff is not a fold");
    };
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
