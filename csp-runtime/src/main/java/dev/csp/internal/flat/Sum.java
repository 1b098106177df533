package dev.csp.internal.flat;

import dev.csp.internal.model.Term;
import java.util.function.IntFunction;

/** A linear sum as a number. */
public record Sum(LinearSum sum) implements Expression {
  @Override
  public int[] arguments() {
    return sum.variables();
  }

  @Override
  public Term toTerm(IntFunction<Term> variables) {
    return sum.toTerm(variables);
  }

  @Override
  public boolean isCondition() {
    return false;
  }
}
