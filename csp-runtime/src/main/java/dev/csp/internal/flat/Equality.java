package dev.csp.internal.flat;

import dev.csp.internal.model.Term;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A declared variable has the value of an expression that does not depend on it. An engine posts
 * the expression onto that variable, and so needs no second one.
 */
public record Equality(int variable, Expression value) implements Expression {
  @Override
  public int[] arguments() {
    return IntStream.concat(IntStream.of(variable), IntStream.of(value.arguments())).toArray();
  }

  @Override
  public Term toTerm(IntFunction<Term> variables) {
    return variables.apply(variable).equalTo(value.toTerm(variables));
  }
}
