package dev.csp.internal.lcg.encoding;

import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.EngineVariables;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.lcg.AtMostOne;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.PropagationEngine;
import java.util.HashMap;
import java.util.Map;

/** The variables of a formula, and the literals that say which values they have. */
public final class Literals {
  /** Up to this many values, a variable may get a literal for each. */
  private static final int MAX_LISTED_VALUES = 1024;

  /** Up to this many, a clause for each pair is cheaper than a propagator. */
  private static final int MAX_PAIRWISE_LITERALS = 5;

  public final PropagationEngine engine;
  final EngineVariables variables;
  private final Map<Long, Long> equalities = new HashMap<>();
  private final Map<Long, Integer> constants = new HashMap<>();

  Literals(PropagationEngine engine, EngineVariables variables) {
    this.engine = engine;
    this.variables = variables;
    for (int variable = 0; variable < variables.count(); variable++) {
      engine.trail.newVariable(domain(variable).min(), domain(variable).max());
    }
    // The literals for true and false need a first variable.
    constant(0);
    for (int variable = 0; variable < variables.count(); variable++) {
      confine(BoundLiteral.TRUE, variable, domain(variable));
    }
  }

  public Domain domain(int variable) {
    return variables.domain(variable);
  }

  public boolean isListed(int variable) {
    return domain(variable).size() <= MAX_LISTED_VALUES;
  }

  /**
   * A variable that nothing constrains yet.
   *
   * @throws TooWide if its values do not fit a literal
   */
  public int newVariable(long low, long high) {
    if (Math.max(-low, high) >= BoundLiteral.MAX_MAGNITUDE) {
      throw new TooWide();
    }
    variables.create(Domain.range(low, high));
    return engine.trail.newVariable(low, high);
  }

  public long newLiteral() {
    return BoundLiteral.atLeast(newVariable(0, 1), 1);
  }

  public int constant(long value) {
    return constants.computeIfAbsent(value, key -> newVariable(key, key));
  }

  /**
   * The literal of {@code variable = value}, made on first use. At an end of the domain it is a
   * bound.
   */
  public long equal(int variable, long value) {
    Domain domain = domain(variable);
    if (!domain.contains(value)) {
      return BoundLiteral.FALSE;
    }
    long atLeast = BoundLiteral.atLeast(variable, value);
    long atMost = BoundLiteral.atMost(variable, value);
    if (value == domain.min() || value == domain.max()) {
      return value == domain.min() ? atMost : atLeast;
    }
    return equalities.computeIfAbsent(
        atLeast,
        key -> {
          long equal = newLiteral();
          engine.addClause(BoundLiteral.not(equal), atLeast);
          engine.addClause(BoundLiteral.not(equal), atMost);
          engine.addClause(equal, BoundLiteral.not(atLeast), BoundLiteral.not(atMost));
          return equal;
        });
  }

  /**
   * {@code guard -> variable in set}. A gap of one value in a small domain falsifies that value's
   * literal at once.
   */
  public void confine(long guard, int variable, Domain set) {
    long otherwise = BoundLiteral.not(guard);
    long[] ends = set.intersect(domain(variable)).ends();
    if (ends.length == 0) {
      engine.addClause(otherwise);
      return;
    }
    engine.addClause(otherwise, BoundLiteral.atLeast(variable, ends[0]));
    engine.addClause(otherwise, BoundLiteral.atMost(variable, ends[ends.length - 1]));
    if (guard == BoundLiteral.TRUE) {
      variables.restrict(variable, set);
    }
    for (int i = 1; i + 1 < ends.length; i += 2) {
      if (ends[i] + 2 == ends[i + 1] && domain(variable).contains(ends[i] + 1)) {
        engine.addClause(otherwise, BoundLiteral.not(equal(variable, ends[i] + 1)));
      } else {
        engine.addClause(
            otherwise,
            BoundLiteral.atMost(variable, ends[i]),
            BoundLiteral.atLeast(variable, ends[i + 1]));
      }
    }
  }

  /** At most one of some literals holds. */
  public void atMostOne(long[] literals) {
    if (literals.length > MAX_PAIRWISE_LITERALS) {
      engine.add(new AtMostOne(engine, literals));
      return;
    }
    for (int i = 0; i < literals.length; i++) {
      for (int j = 0; j < i; j++) {
        engine.addClause(BoundLiteral.not(literals[i]), BoundLiteral.not(literals[j]));
      }
    }
  }

  /** {@code guard -> x = y}. */
  public void equate(long guard, int x, int y) {
    if (x != y) {
      engine.addEdge(guard, 2 * x, 2 * y, 0);
      engine.addEdge(guard, 2 * y, 2 * x, 0);
    }
  }
}
