package dev.csp.internal.flat;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Term;
import java.util.function.IntFunction;

/** A variable's value lies in a set. */
public record Member(int variable, Domain set) implements Expression {
  private static final Domain ZERO = Domain.range(0, 0);
  private static final Domain ONE = Domain.range(1, 1);

  /** The condition that a {@link Literal} holds. */
  static Member of(int literal) {
    return new Member(Literal.variable(literal), Literal.isPositive(literal) ? ONE : ZERO);
  }

  @Override
  public int[] arguments() {
    return new int[] {variable};
  }

  @Override
  public Term toTerm(IntFunction<Term> variables) {
    Term element = variables.apply(variable);
    return set.isFixed() ? element.equalTo(Term.constant(set.min())) : element.in(set);
  }
}
