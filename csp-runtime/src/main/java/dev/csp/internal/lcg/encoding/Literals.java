package dev.csp.internal.lcg.encoding;

import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.EngineVariables;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.PropagationEngine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables of a formula, and the literals that say which values they have. */
public final class Literals {
  /** Up to this many values, a variable may get a literal for each. */
  private static final int MAX_LISTED_VALUES = 1024;

  /** Stands for no literal. */
  private static final long NONE = 0;

  private static final Domain BOOLEAN = Domain.range(0, 1);

  public final PropagationEngine engine;
  final EngineVariables variables;

  /**
   * For each variable of a narrow span, the literal of each value from its first; 0 for none yet.
   */
  private final List<long @Nullable []> listedEqualities = new ArrayList<>();

  private final Map<Long, Long> equalities = new HashMap<>();
  private final Map<Long, Integer> constants = new HashMap<>();
  private final BitSet isNarrow = new BitSet();

  /**
   * The variables that were made for a value's literal, and that {@link #truthOf} has not given
   * out.
   */
  private final BitSet spareTruths = new BitSet();

  Literals(PropagationEngine engine, EngineVariables variables) {
    this.engine = engine;
    this.variables = variables;
    for (int variable = 0; variable < variables.count(); variable++) {
      engine.trail.newVariable(domain(variable).min(), domain(variable).max());
      isNarrow.set(variable, domain(variable).span() <= MAX_LISTED_VALUES);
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
    isNarrow.set(
        variables.create(low == 0 && high == 1 ? BOOLEAN : Domain.range(low, high)),
        high - low < MAX_LISTED_VALUES);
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
    return equal(variable, value, NONE);
  }

  /**
   * Makes a literal hold just where a variable has a value. If that has no literal yet, it becomes
   * this one.
   */
  public void identify(int variable, long value, long literal) {
    long own = equal(variable, value, literal);
    if (own != literal) {
      engine.addClause(BoundLiteral.not(own), literal);
      engine.addClause(own, BoundLiteral.not(literal));
    }
  }

  private long equal(int variable, long value, long offered) {
    Domain domain = domain(variable);
    if (!domain.contains(value)) {
      return BoundLiteral.FALSE;
    }
    long atLeast = BoundLiteral.atLeast(variable, value);
    long atMost = BoundLiteral.atMost(variable, value);
    if (value == domain.min() || value == domain.max()) {
      return value == domain.min() ? atMost : atLeast;
    }
    long[] listed = listedEqualitiesOf(variable);
    if (listed == null) {
      return equalities.computeIfAbsent(atLeast, key -> newEquality(atLeast, atMost, offered));
    }
    int place = (int) (value - listed[0]);
    listed[place] = listed[place] == NONE ? newEquality(atLeast, atMost, offered) : listed[place];
    return listed[place];
  }

  /** The first cell has the lowest value, which needs no literal. Null for a wide variable. */
  private long @Nullable [] listedEqualitiesOf(int variable) {
    while (listedEqualities.size() <= variable) {
      listedEqualities.add(null);
    }
    if (listedEqualities.get(variable) == null && isNarrow.get(variable)) {
      long[] listed = new long[(int) domain(variable).span()];
      listed[0] = domain(variable).min();
      listedEqualities.set(variable, listed);
    }
    return listedEqualities.get(variable);
  }

  private long newEquality(long atLeast, long atMost, long offered) {
    long equal = offered;
    if (offered == NONE) {
      equal = newLiteral();
      spareTruths.set(BoundLiteral.variable(equal));
    }
    engine.addClause(BoundLiteral.not(equal), atLeast);
    engine.addClause(BoundLiteral.not(equal), atMost);
    engine.addClause(equal, BoundLiteral.not(atLeast), BoundLiteral.not(atMost));
    return equal;
  }

  /** A variable that is 1 where another has a value, and else 0. Each call gets another. */
  public int truthOf(int variable, long value) {
    long equal = equal(variable, value);
    int own = BoundLiteral.variable(equal);
    if (spareTruths.get(own) && equal == BoundLiteral.atLeast(own, 1)) {
      spareTruths.clear(own);
      return own;
    }
    long truth = newLiteral();
    engine.addClause(BoundLiteral.not(truth), equal);
    engine.addClause(truth, BoundLiteral.not(equal));
    return BoundLiteral.variable(truth);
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

  /**
   * {@code guard -> x = y}. Clauses for single values as well would slow the search more than they
   * prune.
   */
  public void equate(long guard, int x, int y) {
    if (x == y || engine.trail.isFalse(guard)) {
      return;
    }
    if (domain(x).isFixed() || domain(y).isFixed()) {
      long same = domain(x).isFixed() ? equal(y, domain(x).min()) : equal(x, domain(y).min());
      engine.addClause(BoundLiteral.not(guard), same);
      return;
    }
    engine.addEdge(guard, 2 * x, 2 * y, 0);
    engine.addEdge(guard, 2 * y, 2 * x, 0);
  }
}
