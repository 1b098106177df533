package dev.csp.internal.flat;

import dev.csp.internal.model.Global;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Shape;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An operator, a compiled shape or a global on variables. A number is a fixed variable. */
@SuppressWarnings("ArrayRecordComponent") // It compares its array by content.
public record Call(Shape shape, int[] arguments) implements Expression {
  public List<Term> operands(IntFunction<Term> variables) {
    Term[] operands = new Term[arguments.length];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = variables.apply(arguments[i]);
    }
    return List.of(operands);
  }

  @Override
  public Term toTerm(IntFunction<Term> variables) {
    return shape.on(operands(variables));
  }

  /** A compiled shape does not tell its type, so it counts as one where it is used as one. */
  @Override
  public boolean isCondition() {
    return shape instanceof Global global ? global.givesTruth() : !(shape instanceof Operator);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Call that
        && Arrays.equals(arguments, that.arguments)
        && shape.equals(that.shape);
  }

  /**
   * A record's own method is slow until it is compiled, and such a shape adds little to its
   * arguments.
   */
  @Override
  public int hashCode() {
    return (shape instanceof Record ? 0 : shape.hashCode()) + Hashes.of(arguments);
  }
}
