package dev.csp.internal.flat;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** A term as {@code sum(coefficient * variable) + constant}, with each variable once. */
public final class LinearSum {
  private final Map<Integer, Long> coefficients = new LinkedHashMap<>();
  private final ToIntFunction<Term> variableFor;
  private long constant;

  /** Parts that are not linear become variables through {@code variableFor}. */
  public LinearSum(ToIntFunction<Term> variableFor) {
    this.variableFor = variableFor;
  }

  /** Whether the term's outermost operation is linear. */
  public static boolean isLinear(Term term) {
    if (term instanceof Term.Application application
        && application.shape() instanceof Operator op) {
      return switch (op) {
        case ADD, SUBTRACT, NEGATE, NOT -> true;
        case MULTIPLY -> term.operands().get(0).isConstant() || term.operands().get(1).isConstant();
        default -> false;
      };
    }
    return term instanceof Term.Aggregate sum && sum.aggregation() == Aggregation.SUM;
  }

  /**
   * Adds a multiple of a term.
   *
   * @throws TooWide if a coefficient or the constant does not fit
   */
  public LinearSum add(long factor, Term term) {
    if (term.isConstant()) {
      constant = plus(constant, times(factor, term));
    } else if (!isLinear(term)) {
      addVariable(factor, variableFor.applyAsInt(term));
    } else if (term instanceof Term.Application application) {
      addOperation(factor, (Operator) application.shape(), term.operands());
    } else {
      term.operands().forEach(operand -> add(factor, operand));
    }
    return this;
  }

  public LinearSum addVariable(long factor, int variable) {
    if (coefficients.merge(variable, factor, LinearSum::plus) == 0) {
      coefficients.remove(variable);
    }
    return this;
  }

  /** The same sum as a term over its variables. */
  public Term asTerm() {
    Terms addends = Terms.of(Term.constant(constant));
    coefficients.forEach(
        (variable, coefficient) ->
            addends.add(Term.constant(coefficient).times(new Term.Variable(variable))));
    return addends.sum();
  }

  /** The number of its variables. */
  public int length() {
    return coefficients.size();
  }

  public int[] variables() {
    return coefficients.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  public long[] coefficients() {
    return coefficients.values().stream().mapToLong(Long::longValue).toArray();
  }

  public long coefficientOf(int variable) {
    return coefficients.getOrDefault(variable, 0L);
  }

  public long constant() {
    return constant;
  }

  /**
   * Checks that each partial sum, and the difference of any two, fits a long.
   *
   * @throws TooWide if one might not
   */
  public void requireFit(IntFunction<Domain> domains) {
    requireBelow(Interval.INFINITY, domains);
  }

  /**
   * Checks that the magnitudes of the constant and of all terms add up to less than a limit.
   *
   * @throws TooWide if they might not
   */
  public void requireBelow(long limit, IntFunction<Domain> domains) {
    long magnitude = Math.abs(constant);
    for (Map.Entry<Integer, Long> entry : coefficients.entrySet()) {
      Domain domain = domains.apply(entry.getKey());
      magnitude =
          plus(magnitude, times(Math.abs(entry.getValue()), Math.max(-domain.min(), domain.max())));
    }
    if (magnitude >= limit) {
      throw new TooWide();
    }
  }

  private void addOperation(long factor, Operator operator, List<Term> operands) {
    Term first = operands.get(0);
    Term last = operands.get(operands.size() - 1);
    switch (operator) {
      case ADD -> add(factor, first).add(factor, last);
      case SUBTRACT -> add(factor, first).add(-factor, last);
      case NEGATE -> add(-factor, first);
      case NOT -> add(factor, Term.truth(true)).add(-factor, first);
      default ->
          add(times(factor, first.isConstant() ? first : last), first.isConstant() ? last : first);
    }
  }

  private static long plus(long a, long b) {
    if (Math.abs(a + b) >= Interval.INFINITY) {
      throw new TooWide();
    }
    return a + b;
  }

  private static long times(long factor, Term term) {
    if (term instanceof Term.Constant constant) {
      return times(factor, constant.value());
    }
    throw new TooWide();
  }

  private static long times(long a, long b) {
    if (b != 0 && Math.abs(a) > (Interval.INFINITY - 1) / Math.abs(b)) {
      throw new TooWide();
    }
    return a * b;
  }
}
