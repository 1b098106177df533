package dev.csp.internal.flat;

import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** All of the {@link Literal}s hold. */
@SuppressWarnings("ArrayRecordComponent") // It compares its array by content.
public record Conjunction(int[] literals) implements Expression {
  public static final Conjunction TRUE = new Conjunction(new int[0]);

  @Override
  public int[] arguments() {
    return Literal.variables(literals);
  }

  @Override
  public Term toTerm(IntFunction<Term> variables) {
    return Aggregation.ALL.of(Literal.terms(literals, variables));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Conjunction that && Arrays.equals(literals, that.literals);
  }

  @Override
  public int hashCode() {
    return ~Hashes.of(literals);
  }
}
