package dev.csp.internal.flat;

import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A literal is an int: a variable with the values 0 and 1, or its complement for the negation. */
public final class Literal {
  private Literal() {}

  public static int of(int variable, boolean holds) {
    return holds ? variable : ~variable;
  }

  public static int variable(int literal) {
    return literal < 0 ? ~literal : literal;
  }

  public static boolean isPositive(int literal) {
    return literal >= 0;
  }

  /** How many of the literals hold. */
  public static LinearSum.Builder count(int[] literals) {
    LinearSum.Builder count = new LinearSum.Builder();
    for (int literal : literals) {
      count.add(isPositive(literal) ? 1 : -1, variable(literal));
      count.addConstant(isPositive(literal) ? 0 : 1);
    }
    return count;
  }

  static int[] variables(int[] literals) {
    int[] variables = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      variables[i] = variable(literals[i]);
    }
    return variables;
  }

  static List<Term> terms(int[] literals, IntFunction<Term> variables) {
    List<Term> terms = new ArrayList<>(literals.length);
    for (int literal : literals) {
      Term term = variables.apply(variable(literal));
      terms.add(isPositive(literal) ? term : term.not());
    }
    return terms;
  }
}
