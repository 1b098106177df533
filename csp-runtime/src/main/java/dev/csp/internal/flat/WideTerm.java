package dev.csp.internal.flat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Term;
import java.util.function.IntFunction;

/** A term that stays whole, because some part of it may not fit a long. */
public record WideTerm(Term term) implements Expression {
  @Override
  public int[] arguments() {
    return new Scopes(Deadline.endless()).of(term);
  }

  @Override
  public Term toTerm(IntFunction<Term> variables) {
    return term.substitute(variables);
  }
}
