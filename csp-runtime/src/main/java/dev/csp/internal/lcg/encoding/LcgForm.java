package dev.csp.internal.lcg.encoding;

import dev.csp.internal.model.Global;
import dev.csp.internal.model.Term;
import java.util.List;

/**
 * How a global becomes clauses and explaining propagators. A method that returns false leaves it to
 * its decomposition. The operands are variables of the flat model or numbers.
 */
public interface LcgForm<G extends Global> {
  /** Posts {@code guard -> global}. The guard is {@link BoundLiteral#TRUE} if it must hold. */
  default boolean imply(Encoder encoder, long guard, G global, List<Term> operands) {
    return false;
  }

  /** Makes one of the engine's variables the value of a global that gives a number. */
  default boolean define(Encoder encoder, int result, G global, List<Term> operands) {
    return false;
  }

  /** For a constraint that others imply: posts whatever prunes more than they do. */
  default void strengthen(Encoder encoder, G global, List<Term> operands) {}
}
