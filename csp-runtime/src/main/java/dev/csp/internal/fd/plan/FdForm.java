package dev.csp.internal.fd.plan;

import dev.csp.internal.model.Global;
import dev.csp.internal.model.Term;
import java.util.List;

/**
 * How a global becomes propagators. A method that returns false leaves it to its decomposition. The
 * operands are variables of the flat model or numbers.
 */
public interface FdForm<G extends Global> {
  /** Posts a constraint that must hold. */
  default boolean require(Lowering lowering, G global, List<Term> operands) {
    return false;
  }

  /** Makes one of the engine's variables the global's value. */
  default boolean define(Lowering lowering, int result, G global, List<Term> operands) {
    return false;
  }

  /** For a constraint that others imply: posts whatever prunes more than they do. */
  default void strengthen(Lowering lowering, G global, List<Term> operands) {}

  /** Whether it is better tried on all values where it depends on two small variables only. */
  default boolean isTabulatedOnPairs() {
    return true;
  }
}
