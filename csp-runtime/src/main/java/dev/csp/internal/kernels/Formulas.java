package dev.csp.internal.kernels;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.base.LongList;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Composite;
import dev.csp.internal.model.ConstantElement;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Shape;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads terms as {@link Formula}s, within a budget. Equal terms give the same formula. */
final class Formulas {
  /**
   * A cell adds up to four numbers of this size: a sum, its limit, the cost's limit and a bound.
   */
  static final long MAX_MAGNITUDE = 1L << 60;

  /** A larger term, or decomposition of a global, takes longer to lay out than most searches. */
  private static final int MAX_TERM_SIZE = 4000;

  /** A global on more is not even decomposed, since some take quadratic time for that. */
  private static final int MAX_GLOBAL_STEPS = 128;

  /** An index among more variables is better served by propagation, which can work backwards. */
  private static final int MAX_CHOICES = 16;

  /** A higher power of three or more variables seldom fits a long. */
  private static final int MAX_EXPONENT = 8;

  /** Laying out a formula's bounds at one level takes as long as trying so many assignments. */
  private static final int EVALUATIONS_PER_STEP = 12;

  private final Assignments assignments;
  private final Store root;
  private final Scopes scopes;
  private final Ranges ranges;
  private final Map<Term, Formula> known = new HashMap<>();
  private long work;

  Formulas(Assignments assignments, Scopes scopes, Ranges ranges) {
    this.assignments = assignments;
    root = assignments.root;
    this.scopes = scopes;
    this.ranges = ranges;
  }

  /** The evaluations that all formulas so far took, and about as much for laying them out. */
  long work() {
    return work;
  }

  /** Null if a sweep cannot compute the term. */
  Formula.@Nullable Sum sumOf(Term term) {
    try {
      return sum(checked(term), scopes.of(term));
    } catch (TooWide beyondReach) {
      return null;
    }
  }

  private Term checked(Term term) {
    if (roomAfter(term, MAX_TERM_SIZE) < 0 || !ranges.fitsLong(term)) {
      throw new TooWide();
    }
    return term;
  }

  private static int roomAfter(Term term, int room) {
    int left = room - 1;
    for (int i = 0; i < term.operands().size() && left >= 0; i++) {
      left = roomAfter(term.operands().get(i), left);
    }
    return left;
  }

  private Formula of(Term term) {
    Formula formula = known.get(term);
    if (formula == null) {
      int[] scope = scopes.of(term);
      work += (long) EVALUATIONS_PER_STEP * scope.length;
      formula = read(term, scope);
      known.put(term, formula);
    }
    return formula;
  }

  private Formula read(Term term, int[] scope) {
    if (scope.length < 2) {
      return lookup(term, scope);
    }
    if (Forms.isLinear(term)) {
      return sum(term, scope);
    }
    boolean isPlainProduct = Forms.is(term, Operator.MULTIPLY) && roomAfter(term, 3) == 0;
    if (scope.length == 2 && !isPlainProduct) {
      return lookup(term, scope);
    }
    if (Forms.isConjunction(term) || Forms.is(term, Aggregation.MIN, Operator.MIN)) {
      return extremum(Operator.MIN, term.operands(), scope);
    }
    if (Forms.isDisjunction(term) || Forms.is(term, Aggregation.MAX, Operator.MAX)) {
      return extremum(Operator.MAX, term.operands(), scope);
    }
    if (term instanceof Term.Application application
        && application.shape() instanceof Operator operator) {
      return operation(operator, term, scope);
    }
    if (Forms.globalOf(term) instanceof ConstantElement element) {
      return new Formula.Pick(scope, rangeOf(term), element, of(term.operands().get(0)));
    }
    return of(checked(spelledOut(term)));
  }

  /**
   * A compiled shape or a global in terms of operators; any other term, or one without such a form,
   * as it is.
   */
  Term opened(Term term) {
    try {
      boolean isShape =
          term instanceof Term.Application application
              && !(application.shape() instanceof Operator);
      return isShape ? spelledOut(term) : term;
    } catch (TooWide beyondReach) {
      return term;
    }
  }

  private Term spelledOut(Term term) {
    List<Term> operands = term.operands();
    if (term instanceof Term.Membership in) {
      Terms ways = new Terms();
      Interval range = ranges.of(in.element());
      long[] ends = in.set().intersect(Domain.range(range.low(), range.high())).ends();
      for (int at = 0; at < ends.length; at += 2) {
        ways.add(
            Terms.of(
                    in.element().atLeast(Term.constant(ends[at])),
                    in.element().atMost(Term.constant(ends[at + 1])))
                .all());
      }
      return ways.any();
    }
    Shape shape =
        term instanceof Term.Application application
            ? application.shape()
            : new AllDifferent(operands.size());
    if (shape instanceof Composite composite) {
      return composite.inParts(operands.toArray(new Term[0]));
    }
    // Each choice would get its own copy of an index that is itself such a choice.
    if (shape instanceof Element && scopes.of(operands.get(0)).length > 2) {
      throw new TooWide();
    }
    if (shape instanceof Global global
        && global.stepsOfValue(operands.size())
            <= (shape instanceof Element ? MAX_CHOICES : MAX_GLOBAL_STEPS)) {
      return global.forIntervals(operands);
    }
    throw new TooWide();
  }

  private Formula operation(Operator operator, Term term, int[] scope) {
    Term a = term.operands().get(0);
    Term b = term.operands().get(term.operands().size() - 1);
    Term zero = Term.constant(0);
    return switch (operator) {
      case EQUAL, AT_MOST -> apply(operator, a.minus(b), zero, term, scope);
      case NOT_EQUAL -> of(a.equalTo(b).not());
      case LESS -> of(b.atMost(a).not());
      case GREATER -> of(a.atMost(b).not());
      case AT_LEAST -> of(b.atMost(a));
      case POWER -> {
        if (!(b instanceof Term.Constant exponent)
            || exponent.value() < 1
            || exponent.value() > MAX_EXPONENT) {
          throw new TooWide();
        }
        yield of(checked(Aggregation.PRODUCT.of(Collections.nCopies((int) exponent.value(), a))));
      }
      default ->
          apply(
              (operator == Operator.MULTIPLY && a.equals(b)) ? Operator.SQUARE : operator,
              a,
              b,
              term,
              scope);
    };
  }

  private Formula apply(Operator operator, Term a, Term b, Term whole, int[] scope) {
    Formula left = of(a);
    Formula right = of(b);
    Bounds range = left.range.apply(operator, right.range);
    return new Formula.Operation(
        scope, range == null ? rangeOf(whole) : range, operator, left, right);
  }

  private Formula extremum(Operator operator, List<Term> operands, int[] scope) {
    List<Formula> parts = new ArrayList<>();
    Bounds range = of(operands.get(0)).range;
    for (Term operand : operands) {
      parts.add(of(operand));
      range = requireNonNull(range.apply(operator, of(operand).range));
    }
    return new Formula.Extremum(scope, range, operator, parts);
  }

  private Formula.Sum sum(Term term, int[] scope) {
    List<Formula> addends = new ArrayList<>();
    LinearSum sum =
        new LinearSum.Builder()
            .add(
                1,
                term,
                addend -> {
                  addends.add(of(addend));
                  return addends.size() - 1;
                })
            .build();
    sum.requireBelow(
        MAX_MAGNITUDE,
        number ->
            Domain.range(addends.get(number).range.least(), addends.get(number).range.most()));
    List<Formula> parts = new ArrayList<>();
    LongList weights = new LongList();
    Map<Integer, long[]> singles = new LinkedHashMap<>();
    for (int i = 0; i < sum.length(); i++) {
      Formula addend = addends.get(sum.variables()[i]);
      if (addend.scope.length == 1) {
        singles.putIfAbsent(addend.scope[0], new long[Long.SIZE]);
        addMultiple(
            requireNonNull(singles.get(addend.scope[0])),
            sum.coefficients()[i],
            ((Formula.Lookup) addend).values);
      } else {
        parts.add(addend);
        weights.add(sum.coefficients()[i]);
      }
    }
    for (Map.Entry<Integer, long[]> single : singles.entrySet()) {
      parts.add(lookup(new int[] {single.getKey()}, single.getValue()));
      weights.add(1);
    }
    long low = sum.constant();
    long high = low;
    for (int i = 0; i < parts.size(); i++) {
      Bounds added = parts.get(i).range.times(weights.items[i]);
      low += added.least();
      high += added.most();
    }
    work += 8L * parts.size();
    return new Formula.Sum(scope, Bounds.between(low, high), weights.items, parts);
  }

  private static void addMultiple(long[] total, long factor, long[] values) {
    for (int bit = 0; bit < values.length; bit++) {
      total[bit] += factor * values[bit];
    }
  }

  private Formula lookup(Term term, int[] scope) {
    work += assignments.combinations(scope);
    return lookup(scope, assignments.valuesOf(term, scope));
  }

  private Formula lookup(int[] scope, long[] values) {
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    long lasts = scope.length == 0 ? 1 : root.word(scope[scope.length - 1]);
    for (long firsts = scope.length < 2 ? 1 : root.word(scope[0]);
        firsts != 0;
        firsts = Bits.withoutLowest(firsts)) {
      for (long rest = lasts; rest != 0; rest = Bits.withoutLowest(rest)) {
        long value = values[Long.SIZE * Bits.lowest(firsts) + Bits.lowest(rest)];
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    return new Formula.Lookup(scope, Bounds.between(low, high), values);
  }

  private Bounds rangeOf(Term term) {
    Interval range = ranges.of(term);
    return Bounds.between(range.low(), range.high());
  }
}
