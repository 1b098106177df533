package dev.csp.internal.model;

import dev.csp.internal.base.Exact;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;

/** The value of a term once its variables have values. */
public final class Evaluation {
  private Evaluation() {}

  /** The exact value of a term without variables. */
  public static BigInteger exact(Term term) {
    return exact(
        term,
        variable -> {
          throw new IllegalStateException("a constant term holds variable " + variable);
        });
  }

  public static BigInteger exact(Term term, IntToLongFunction values) {
    if (term instanceof Term.Constant constant) {
      return BigInteger.valueOf(constant.value());
    }
    if (term instanceof Term.HugeConstant huge) {
      return huge.value();
    }
    if (term instanceof Term.Variable variable) {
      return BigInteger.valueOf(values.applyAsLong(variable.index()));
    }
    BigInteger[] operands = new BigInteger[term.operands().size()];
    Arrays.setAll(operands, i -> exact(term.operands().get(i), values));
    if (term instanceof Term.Membership membership) {
      boolean small = operands[0].bitLength() < Long.SIZE;
      return Exact.truth(small && membership.set().contains(operands[0].longValue()));
    }
    return term instanceof Term.Application application
        ? application.shape().exactValue(operands)
        : ((Term.Aggregate) term).aggregation().exactValue(operands);
  }

  /** The value in long arithmetic, for a term that {@link Ranges#fitsLong}. */
  public static long value(Term term, IntToLongFunction values) {
    if (term instanceof Term.Variable variable) {
      return values.applyAsLong(variable.index());
    }
    if (term instanceof Term.Constant constant) {
      return constant.value();
    }
    if (term instanceof Term.Application application) {
      long[] arguments = new long[application.operands().size()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = value(application.operands().get(i), values);
      }
      return application.shape().value(arguments);
    }
    if (term instanceof Term.Membership membership) {
      return membership.set().contains(value(membership.element(), values)) ? 1 : 0;
    }
    if (term instanceof Term.Aggregate list && list.aggregation().isFold()) {
      long[] pair = {value(list.operands().get(0), values), 0};
      for (int i = 1; i < list.operands().size(); i++) {
        pair[1] = value(list.operands().get(i), values);
        pair[0] = list.aggregation().operator().value(pair);
      }
      return pair[0];
    }
    return exact(term, values).longValueExact();
  }

  /** Whether a constraint holds, in the faster arithmetic if it {@link Ranges#fitsLong}. */
  public static boolean holds(Term constraint, boolean fitsLong, IntToLongFunction values) {
    return fitsLong ? value(constraint, values) != 0 : exact(constraint, values).signum() != 0;
  }

  /** A constant if all of the term's operands are, and otherwise the term. */
  static Term folded(Term term) {
    List<Term> operands = term.operands();
    boolean areInts = true;
    for (int i = 0; i < operands.size(); i++) {
      if (!operands.get(i).isConstant()) {
        return term;
      }
      areInts &=
          operands.get(i) instanceof Term.Constant small && small.value() == (int) small.value();
    }
    boolean fitsLong =
        areInts
            && (term instanceof Term.Membership
                || (term instanceof Term.Application application
                    && application.shape() instanceof Operator operator
                    && operator != Operator.POWER
                    && operator != Operator.NOT));
    return fitsLong ? Term.constant(value(term, variable -> 0)) : Term.constant(exact(term));
  }
}
