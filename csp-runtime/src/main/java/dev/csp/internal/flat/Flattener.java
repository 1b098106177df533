package dev.csp.internal.flat;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.base.LongList;
import dev.csp.internal.model.Abbreviation;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Shape;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns terms into expressions of a {@link FlatModel}. Each nested term becomes a defined variable,
 * and equal ones become the same variable. Negations move down to comparisons and literals. The
 * variables of a term are those of the flat model, so a decomposition may name defined ones.
 */
public final class Flattener {
  private static final Domain BOOLEAN = Domain.range(0, 1);

  private final FlatModel model;
  private final boolean simplifies;
  private final Deadline deadline;
  private final Ranges ranges;
  private final Map<Expression, Integer> variables = new HashMap<>();
  private final RecentTerms recentLiterals;
  private final RecentTerms recentValues;

  /**
   * The fixed variable of each number, plus 1; 0 where it has none yet. Loops give such numbers
   * over and over.
   */
  private final int[] smallNumbers;

  /** Unless it simplifies, each constraint keeps the variables that it was written with. */
  public Flattener(FlatModel model, boolean simplifies, Deadline deadline) {
    this.model = model;
    this.simplifies = simplifies;
    this.deadline = deadline;
    ranges = Ranges.over(model::domain);
    recentLiterals = new RecentTerms(model.declaredCount());
    recentValues = new RecentTerms(model.declaredCount());
    smallNumbers = new int[model.declaredCount()];
  }

  public FlatModel model() {
    return model;
  }

  public Deadline deadline() {
    return deadline;
  }

  /** The condition that a term is true. */
  public Expression condition(Term term) {
    // A table filters its rows by a fixed variable as well as by a number, and needs no new one.
    return condition(Forms.globalOf(term) instanceof Table ? term : withoutFixed(term), true);
  }

  /**
   * The variable that has a term's value.
   *
   * @throws TooWide if that value may not fit a long
   */
  public int variable(Term term) {
    return variableOf(withoutFixed(term));
  }

  /**
   * What an {@link Abbreviation} is short for; null for any other term, and if nothing is
   * simplified.
   */
  @Nullable Term writtenOut(Term term) {
    return (simplifies && Forms.globalOf(term) instanceof Abbreviation abbreviation)
        ? abbreviation.writtenOut(term.operands(), this::valuesOf)
        : null;
  }

  private Domain valuesOf(Term term) {
    deadline.tick();
    if (term instanceof Term.Variable variable) {
      return model.domain(variable.index());
    }
    Interval range = ranges.of(term);
    return Domain.range(range.low(), range.high());
  }

  private Term withoutFixed(Term term) {
    return (simplifies && hasFixed(term))
        ? term.substitute(
            variable ->
                model.domain(variable).isFixed()
                    ? Term.constant(model.domain(variable).min())
                    : new Term.Variable(variable))
        : term;
  }

  private boolean hasFixed(Term term) {
    if (term instanceof Term.Variable variable) {
      return model.domain(variable.index()).isFixed();
    }
    List<Term> operands = term.operands();
    for (int i = 0; i < operands.size(); i++) {
      if (hasFixed(operands.get(i))) {
        return true;
      }
    }
    return false;
  }

  private Expression condition(Term term, boolean holds) {
    deadline.tick();
    if (term.isConstant()) {
      return Expression.truth(term.equals(Term.truth(false)) != holds);
    }
    Term written = Forms.givesTruth(term) ? writtenOut(term) : null;
    if (written != null) {
      return condition(written, holds);
    }
    if (Forms.is(term, Operator.NOT)) {
      return condition(term.operands().get(0), !holds);
    }
    if (Forms.isConjunction(term) || Forms.isDisjunction(term)) {
      return junction(term, holds, Forms.isConjunction(term) == holds);
    }
    try {
      return atom(term, holds);
    } catch (TooWide tooWide) {
      return new WideTerm(holds ? term : term.not());
    }
  }

  private Expression atom(Term term, boolean holds) {
    if (Forms.isComparison(term)) {
      Linear written = Linear.of(term, this::variableOf);
      Linear linear = new Linear(inlined(written.sum()), written.relation());
      linear = holds ? linear : linear.negated();
      linear.sum().requireFit(model::domain);
      return simplifies ? linear.reduced() : linear;
    }
    if (term instanceof Term.Membership in) {
      int variable = variableOf(in.element());
      Domain domain = model.domain(variable);
      return (simplifies && in.set().covers(domain.min(), domain.max()))
          ? Expression.truth(holds)
          : new Member(variable, holds ? in.set() : in.set().complement());
    }
    if (term instanceof Term.Variable variable) {
      return Member.of(Literal.of(variable.index(), holds));
    }
    Expression value = valueOf(term);
    return (holds && value.isCondition()) ? value : Member.of(Literal.of(intern(value), holds));
  }

  private Expression junction(Term term, boolean holds, boolean isAll) {
    LongList collected = new LongList();
    if (!collect(term, holds, isAll, collected)) {
      return Expression.truth(!isAll);
    }
    int[] literals = collected.toInts();
    if (literals.length == 1) {
      return model.conditionOf(literals[0]);
    }
    return isAll ? new Conjunction(literals) : new Clause(literals);
  }

  /** Opens nested junctions of the same kind. Returns false if a constant decides the whole. */
  private boolean collect(Term term, boolean holds, boolean isAll, LongList literals) {
    if (Forms.is(term, Operator.NOT)) {
      return collect(term.operands().get(0), !holds, isAll, literals);
    }
    if (isAll == holds ? Forms.isConjunction(term) : Forms.isDisjunction(term)) {
      for (Term operand : term.operands()) {
        if (!collect(operand, holds, isAll, literals)) {
          return false;
        }
      }
      return true;
    }
    int literal = holds ? recentLiterals.get(term) : RecentTerms.UNKNOWN;
    if (literal == RecentTerms.UNKNOWN) {
      literal = literalOf(condition(term, holds));
      literal = holds ? recentLiterals.put(term, literal) : literal;
    }
    if (model.isConstant(Literal.variable(literal))) {
      boolean value = model.domain(Literal.variable(literal)).contains(1);
      return (value == Literal.isPositive(literal)) == isAll;
    }
    literals.add(literal);
    return true;
  }

  /** A test of a Boolean variable is that variable or its negation, and needs no other. */
  private int literalOf(Expression condition) {
    if (condition instanceof Member member && model.isBoolean(member.variable())) {
      return literalOf(member.variable(), member.set().contains(0), member.set().contains(1));
    }
    if (condition instanceof Linear linear
        && linear.sum().length() == 1
        && model.isBoolean(linear.arguments()[0])) {
      long atZero = linear.sum().constant();
      long atOne = atZero + linear.sum().coefficients()[0];
      return literalOf(linear.arguments()[0], linear.holdsAt(atZero), linear.holdsAt(atOne));
    }
    return intern(condition);
  }

  private int literalOf(int variable, boolean holdsAtZero, boolean holdsAtOne) {
    return holdsAtZero == holdsAtOne
        ? intern(Expression.truth(holdsAtOne))
        : Literal.of(variable, holdsAtOne);
  }

  private int variableOf(Term term) {
    if (term instanceof Term.Variable variable) {
      return variable.index();
    }
    if (term instanceof Term.Constant constant
        && constant.value() >= 0
        && constant.value() < smallNumbers.length) {
      int number = (int) constant.value();
      smallNumbers[number] =
          smallNumbers[number] == 0 ? newVariableOf(term) + 1 : smallNumbers[number];
      return smallNumbers[number] - 1;
    }
    int known = recentValues.get(term);
    return known != RecentTerms.UNKNOWN ? known : recentValues.put(term, newVariableOf(term));
  }

  private int newVariableOf(Term term) {
    deadline.tick();
    Term written = writtenOut(term);
    if (written != null) {
      return variableOf(written);
    }
    if (Forms.givesTruth(term) && !Forms.isLinear(term)) {
      int literal = literalOf(condition(term, true));
      return Literal.isPositive(literal)
          ? literal
          : intern(new Sum(Literal.count(new int[] {literal}).build()));
    }
    Expression value;
    try {
      value = valueOf(term);
    } catch (TooWide tooWide) {
      value = new WideTerm(term);
    }
    return intern(value);
  }

  private Expression valueOf(Term term) {
    if (term.isConstant() || Forms.isLinear(term)) {
      LinearSum sum = inlined(new LinearSum.Builder().add(1, term, this::variableOf).build());
      sum.requireFit(model::domain);
      return new Sum(sum);
    }
    int[] arguments = new int[term.operands().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = variableOf(term.operands().get(i));
    }
    return new Call(shapeOf(term), arguments);
  }

  private static Shape shapeOf(Term term) {
    boolean isMaximum = Forms.is(term, Aggregation.MAX, Operator.MAX);
    if (isMaximum || Forms.is(term, Aggregation.MIN, Operator.MIN)) {
      return new Extremum(term.operands().size(), isMaximum);
    }
    return term instanceof Term.Application application
        ? application.shape()
        : new AllDifferent(term.operands().size());
  }

  /** Replaces constants, and variables such as {@code 1 - b} or {@code x + 3}, by what they are. */
  private LinearSum inlined(LinearSum sum) {
    int kept = 0;
    while (kept < sum.length() && !isInlined(sum.variables()[kept])) {
      kept++;
    }
    if (kept == sum.length()) {
      return sum;
    }
    LinearSum.Builder inlined = new LinearSum.Builder().addConstant(sum.constant());
    for (int i = 0; i < sum.length(); i++) {
      int variable = sum.variables()[i];
      if (model.definition(variable) instanceof Sum inner && inner.sum().length() <= 1) {
        inlined.add(sum.coefficients()[i], inner.sum());
      } else {
        inlined.add(sum.coefficients()[i], model.termOf(variable), this::variableOf);
      }
    }
    return inlined.build();
  }

  private boolean isInlined(int variable) {
    return model.isConstant(variable)
        || (model.definition(variable) instanceof Sum inner && inner.sum().length() <= 1);
  }

  private int intern(Expression value) {
    if (value instanceof Sum single
        && single.sum().constant() == 0
        && single.sum().length() == 1
        && single.sum().coefficients()[0] == 1) {
      return single.arguments()[0];
    }
    return variables.computeIfAbsent(value, absent -> model.define(value, rangeOf(value)));
  }

  private Domain rangeOf(Expression value) {
    if (value instanceof Sum sum) {
      return sum.sum().range(model::domain);
    }
    if (value instanceof Linear linear && simplifies) {
      Domain range = linear.sum().range(model::domain);
      boolean isDecided =
          linear.relation() == Linear.Relation.AT_MOST
              ? linear.holdsAt(range.min()) == linear.holdsAt(range.max())
              : !range.contains(0);
      long truth = Arithmetic.truth(linear.holdsAt(range.min()));
      return isDecided ? Domain.range(truth, truth) : BOOLEAN;
    }
    if (value instanceof Call || value instanceof WideTerm || value.arguments().length == 0) {
      Interval range = ranges.of(value.toTerm(Term.Variable::new));
      if (!range.isFinite()) {
        throw new TooWide();
      }
      return Domain.range(range.low(), range.high());
    }
    return BOOLEAN;
  }
}
