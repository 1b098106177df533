package dev.csp.internal.model;

import dev.csp.internal.base.ModelFault;
import java.math.BigInteger;

/** Checks on the numbers that a model computes from its data. */
public final class Data {
  public static final String DIVISION_BY_ZERO = "division by zero";

  private Data() {}

  /** The value of a term without variables. */
  public static long valueOf(Term term) {
    if (term instanceof Term.Constant constant) {
      return constant.value();
    }
    BigInteger value = Evaluation.exact(term);
    if (value.bitLength() >= Long.SIZE) {
      throw new ModelFault("a value has " + value.bitLength() + " bits, but data must fit a long");
    }
    return value.longValue();
  }

  /** The value, provided that computing it divided by no zero. */
  public static long defined(boolean isDefined, long value) {
    return defined(isDefined, value, DIVISION_BY_ZERO);
  }

  /** The same with another fault. */
  public static long defined(boolean isDefined, long value, String fault) {
    if (!isDefined) {
      throw new ModelFault(fault);
    }
    return value;
  }

  public static int toInt(long value, String role) {
    if (value != (int) value) {
      throw new ModelFault(role + " must fit 32 bits, but " + value + " does not");
    }
    return (int) value;
  }
}
