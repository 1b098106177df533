package dev.csp.internal.flat;

import dev.csp.internal.model.Term;
import java.util.function.IntFunction;

/**
 * One operation on variables of a {@link FlatModel}. It defines a variable, or it is a constraint
 * and must be 1. Expressions are immutable and compare by value.
 */
public sealed interface Expression
    permits Linear, Sum, Member, Clause, Conjunction, Call, Equality, WideTerm {
  static Expression truth(boolean holds) {
    return holds ? Conjunction.TRUE : Clause.FALSE;
  }

  /** The variables that it names. The caller must not change the array. */
  int[] arguments();

  /** The same operation on the terms that a function gives for its variables. */
  Term toTerm(IntFunction<Term> variables);

  /** Whether it can stand as a constraint. */
  default boolean isCondition() {
    return true;
  }
}
