package dev.csp.internal.flat;

import dev.csp.internal.model.Term;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A linear sum as a number. */
public record Sum(LinearSum sum) implements Expression {
  /** The sum that is 0 just where a variable has this value. */
  public LinearSum minus(int variable) {
    return new LinearSum.Builder().add(1, sum).add(-1, variable).build();
  }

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

  // The generated methods are slow until they are compiled, and flattening calls these the most.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sum that && sum.equals(that.sum);
  }

  @Override
  public int hashCode() {
    return sum.hashCode();
  }
}
