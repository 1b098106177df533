package dev.csp.internal.clausal;

import dev.csp.internal.learning.Kernel;
import dev.csp.internal.learning.Literal;
import dev.csp.internal.network.Domain;
import dev.csp.internal.plan.TooWide;
import dev.csp.internal.plan.Variables;
import java.util.HashMap;
import java.util.Map;

/** The variables of a formula, and the literals that say which values they have. */
final class Atoms {
  /** Up to this many values, a variable may get a literal for each. */
  private static final int MAX_LISTED_VALUES = 1024;

  final Kernel kernel;
  final Variables variables;
  private final Map<Long, Long> equalities = new HashMap<>();
  private final Map<Long, Integer> constants = new HashMap<>();

  Atoms(Kernel kernel, Variables variables) {
    this.kernel = kernel;
    this.variables = variables;
    for (int variable = 0; variable < variables.count(); variable++) {
      kernel.trail.newVariable(domain(variable).min(), domain(variable).max());
    }
    // The literals for true and false need a first variable.
    constant(0);
    for (int variable = 0; variable < variables.count(); variable++) {
      confine(Literal.TRUE, variable, domain(variable));
    }
  }

  Domain domain(int variable) {
    return variables.domain(variable);
  }

  boolean isListed(int variable) {
    return domain(variable).size() <= MAX_LISTED_VALUES;
  }

  /**
   * A variable that nothing constrains yet.
   *
   * @throws TooWide if its values do not fit a literal
   */
  int newVariable(long low, long high) {
    if (Math.max(-low, high) >= Literal.MAX_MAGNITUDE) {
      throw new TooWide();
    }
    variables.derive(Domain.range(low, high));
    return kernel.trail.newVariable(low, high);
  }

  long newLiteral() {
    return Literal.atLeast(newVariable(0, 1), 1);
  }

  int constant(long value) {
    return constants.computeIfAbsent(value, key -> newVariable(key, key));
  }

  /**
   * The literal of {@code variable = value}, made on first use. At an end of the domain it is a
   * bound.
   */
  long equal(int variable, long value) {
    Domain domain = domain(variable);
    if (!domain.contains(value)) {
      return Literal.FALSE;
    }
    long atLeast = Literal.atLeast(variable, value);
    long atMost = Literal.atMost(variable, value);
    if (value == domain.min() || value == domain.max()) {
      return value == domain.min() ? atMost : atLeast;
    }
    return equalities.computeIfAbsent(
        atLeast,
        key -> {
          long equal = newLiteral();
          kernel.addClause(Literal.not(equal), atLeast);
          kernel.addClause(Literal.not(equal), atMost);
          kernel.addClause(equal, Literal.not(atLeast), Literal.not(atMost));
          return equal;
        });
  }

  /**
   * {@code guard -> variable in set}. A gap of one value in a small domain falsifies that value's
   * literal at once.
   */
  void confine(long guard, int variable, Domain set) {
    long otherwise = Literal.not(guard);
    long[] ends = set.intersect(domain(variable)).ends();
    if (ends.length == 0) {
      kernel.addClause(otherwise);
      return;
    }
    kernel.addClause(otherwise, Literal.atLeast(variable, ends[0]));
    kernel.addClause(otherwise, Literal.atMost(variable, ends[ends.length - 1]));
    if (guard == Literal.TRUE) {
      variables.restrict(variable, set);
    }
    for (int i = 1; i + 1 < ends.length; i += 2) {
      if (ends[i] + 2 == ends[i + 1] && domain(variable).contains(ends[i] + 1)) {
        kernel.addClause(otherwise, Literal.not(equal(variable, ends[i] + 1)));
      } else {
        kernel.addClause(
            otherwise, Literal.atMost(variable, ends[i]), Literal.atLeast(variable, ends[i + 1]));
      }
    }
  }

  /** {@code guard -> x = y}. */
  void equate(long guard, int x, int y) {
    if (x != y) {
      kernel.addEdge(guard, 2 * x, 2 * y, 0);
      kernel.addEdge(guard, 2 * y, 2 * x, 0);
    }
  }
}
