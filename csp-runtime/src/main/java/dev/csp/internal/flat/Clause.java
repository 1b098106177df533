package dev.csp.internal.flat;

import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** At least one of the {@link Literal}s holds. */
@SuppressWarnings("ArrayRecordComponent") // It compares its array by content.
public record Clause(int[] literals) implements Expression {
  public static final Clause FALSE = new Clause(new int[0]);

  @Override
  public int[] arguments() {
    return Literal.variables(literals);
  }

  @Override
  public Term toTerm(IntFunction<Term> variables) {
    return Aggregation.ANY.of(Literal.terms(literals, variables));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Clause that && Arrays.equals(literals, that.literals);
  }

  @Override
  public int hashCode() {
    return Hashes.of(literals);
  }
}
