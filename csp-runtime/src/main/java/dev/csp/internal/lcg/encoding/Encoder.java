package dev.csp.internal.lcg.encoding;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Clause;
import dev.csp.internal.flat.Conjunction;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.EngineVariables;
import dev.csp.internal.flat.Equality;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.Linear.Relation;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Literal;
import dev.csp.internal.flat.Member;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.Sum;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.flat.WideTerm;
import dev.csp.internal.flat.interval.IntervalConstraint;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.ExplainingPropagator;
import dev.csp.internal.lcg.Formula;
import dev.csp.internal.lcg.InspectionPropagator;
import dev.csp.internal.lcg.IntervalPropagator;
import dev.csp.internal.lcg.PropagationEngine;
import dev.csp.internal.lcg.Relaxation;
import dev.csp.internal.model.Composite;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Inspection;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns flat constraints into implications {@code guard -> constraint} (half reification: Feydy,
 * Somogyi and Stuckey, 2011). A guard need not hold where its constraint does, which saves half of
 * the work; solutions are told apart by the visible variables alone. The same model always gives
 * the same variables, so learners can share clauses.
 */
public final class Encoder {
  public final PropagationEngine engine;
  public final Literals literals;
  public final SupportEncoding tables;
  public final ValueLiterals values;
  final Inequalities inequalities;

  /** The encoder's own copy of the model's variables. */
  public final FlatModel model;

  private final EngineVariables variables;
  private final Function<Global, LcgForm<Global>> forms;
  private final Scopes scopes;
  private final OperatorEncoding operators;

  /** For each literal of the flat model that has been needed, one that implies it. */
  private final Map<Integer, Long> guards = new HashMap<>();

  private Encoder(FlatModel shared, Function<Global, LcgForm<Global>> forms, Deadline deadline) {
    this.forms = forms;
    variables = new EngineVariables(shared, deadline);
    model = variables.model();
    engine = new PropagationEngine(deadline);
    literals = new Literals(engine, variables);
    scopes = new Scopes(deadline);
    inequalities = new Inequalities(literals);
    tables = new SupportEncoding(literals);
    operators = new OperatorEncoding(this);
    values = new ValueLiterals(this);
  }

  /**
   * The formula of a simplified model; null if it plainly has no solution.
   *
   * @param relaxing may add a relaxation once all else is encoded
   */
  public static @Nullable Formula encode(
      FlatModel model,
      Function<Global, LcgForm<Global>> forms,
      Function<Encoder, @Nullable Relaxation> relaxing,
      Deadline deadline) {
    try {
      Encoder encoder = new Encoder(model, forms, deadline);
      model.constraints().forEach(encoder::offerLiteral);
      for (Expression constraint : model.constraints()) {
        encoder.imply(BoundLiteral.TRUE, constraint, true);
      }
      CostEncoding cost = new CostEncoding(encoder, model);
      model.implied().stream().filter(cost::leaves).forEach(encoder::strengthen);
      return new Formula(
          encoder.engine, model, cost.cost, cost.sum, cost.betterHigh, relaxing.apply(encoder));
    } catch (Contradiction contradiction) {
      return null;
    }
  }

  /** Posts {@code guard -> constraint} for a term over variables of the flat model. */
  public void imply(long guard, Term constraint) {
    imply(guard, variables.flattener().condition(constraint), true);
  }

  /** A literal that implies a term over variables of the flat model. */
  public long implying(Term constraint) {
    return implying(variables.flattener().variable(constraint));
  }

  /**
   * The engine's variables for the operands of a global.
   *
   * @throws TooWide if the values of one do not fit a literal
   */
  public int[] variablesFor(List<Term> operands) {
    int[] found = new int[operands.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = variableFor(flatVariableOf(operands.get(i)));
    }
    return found;
  }

  int flatVariableOf(Term operand) {
    return operand instanceof Term.Variable variable
        ? variable.index()
        : variables.flattener().variable(operand);
  }

  /** In {@code b = (x = 3)}, b becomes the literal of that value, before anything makes another. */
  private void offerLiteral(Expression constraint) {
    if (constraint instanceof Equality equality
        && equality.value() instanceof Linear test
        && test.relation() == Relation.EQUAL
        && test.sum().length() == 1
        && model.isPlain(test)
        && test.sum().coefficients()[0] == 1) {
      literals.identify(
          variableFor(test.arguments()[0]),
          -test.sum().constant(),
          BoundLiteral.atLeast(equality.variable(), 1));
    }
  }

  /** The engine's variable for one of the model's, or {@link EngineVariables#NONE}. */
  public int find(int ofModel) {
    return variables.find(ofModel);
  }

  private void strengthen(Expression implied) {
    try {
      if (implied instanceof Call call && call.shape() instanceof Global global) {
        forms.apply(global).strengthen(this, global, call.operands(model::termOf));
      } else if (implied instanceof Linear linear) {
        postOnBounds(BoundLiteral.TRUE, linear);
      }
    } catch (TooWide tooWide) {
      // An implied constraint may be left out.
    }
  }

  /** Posts {@code guard -> condition}, or its negation. */
  private void imply(long guard, Expression condition, boolean holds) {
    try {
      if (!engine.trail.isFalse(guard)) {
        post(guard, condition, holds);
      }
    } catch (TooWide tooWide) {
      engine.add(byIntervals(guard, signed(model.expand(condition), holds)));
    }
  }

  private void implyLiteral(long guard, int literal) {
    Long known = exactLiteral(literal);
    if (known != null) {
      engine.addClause(BoundLiteral.not(guard), known);
    } else {
      imply(guard, model.conditionOf(Literal.variable(literal)), Literal.isPositive(literal));
    }
  }

  /** A literal of the engine that implies one of the flat model. */
  private long implying(int literal) {
    Long known = exactLiteral(literal);
    known = known == null ? guards.get(literal) : known;
    if (known != null) {
      return known;
    }
    long guard = literals.newLiteral();
    implyLiteral(guard, literal);
    guards.put(literal, guard);
    return guard;
  }

  /** The literal that says just what one of the flat model says; null if there is none yet. */
  private @Nullable Long exactLiteral(int literal) {
    int variable = Literal.variable(literal);
    long positive;
    if (model.isConstant(variable) || variables.find(variable) != EngineVariables.NONE) {
      positive = BoundLiteral.atLeast(variableFor(variable), 1);
    } else if (model.definition(variable) instanceof Linear linear && isBound(linear)) {
      positive = literalOf(linear);
    } else {
      return null;
    }
    return Literal.isPositive(literal) ? positive : BoundLiteral.not(positive);
  }

  /** Whether it tests one variable that the engine has, or cannot do without. */
  private boolean isBound(Linear linear) {
    if (linear.sum().length() != 1) {
      return false;
    }
    int variable = linear.arguments()[0];
    Domain domain = model.domain(variable);
    return variables.find(variable) != EngineVariables.NONE
        || (model.definition(variable) instanceof Call call
            && Math.max(-domain.min(), domain.max()) < BoundLiteral.MAX_MAGNITUDE
            && scopes.of(call, model).length > 2);
  }

  private long literalOf(Linear bound) {
    return inequalities.literalOf(variableFor(bound.arguments()[0]), bound);
  }

  private void post(long guard, Expression condition, boolean holds) {
    if (condition instanceof Clause clause) {
      postJunction(guard, clause.literals(), holds, !holds);
    } else if (condition instanceof Conjunction all) {
      postJunction(guard, all.literals(), holds, holds);
    } else if (condition instanceof Equality equality) {
      define(equality.variable(), equality.value());
    } else if (condition instanceof Member member) {
      postMember(guard, member, holds);
    } else if (condition instanceof Call call && call.shape() instanceof Global global) {
      postGlobal(guard, call, global, holds);
    } else if (condition instanceof Call call
        && call.shape() instanceof Inspection inspection
        && guard == BoundLiteral.TRUE
        && holds
        && model.isPlain(call)) {
      engine.add(new InspectionPropagator(engine, inspection, model.expand(call)));
    } else if (condition instanceof Linear linear) {
      postLinear(guard, holds ? linear : linear.negated());
    } else if (postByValues(guard, condition, holds)) {
      return;
    } else if (condition instanceof Call call
        && call.shape() instanceof Composite composite
        && isTakenApart(call)) {
      imply(
          guard,
          signed(composite.inParts(call.operands(model::termOf).toArray(Term[]::new)), holds));
    } else {
      engine.add(byIntervals(guard, signed(termOf(condition), holds)));
    }
  }

  /**
   * A compiled shape of up to two variables explains more by its own bounds than its parts would.
   */
  boolean isTakenApart(Call call) {
    return IntStream.of(call.arguments()).filter(argument -> !model.isConstant(argument)).count()
        > 2;
  }

  private void postJunction(long guard, int[] written, boolean holds, boolean needsAll) {
    int[] parts = holds ? written : IntStream.of(written).map(literal -> ~literal).toArray();
    if (needsAll) {
      IntStream.of(parts).forEach(literal -> implyLiteral(guard, literal));
    } else if (guard == BoundLiteral.TRUE && parts.length == 2) {
      // Of two alternatives, one literal can pick.
      int picker = exactLiteral(parts[1]) == null ? 0 : 1;
      implyLiteral(BoundLiteral.not(implying(parts[picker])), parts[1 - picker]);
    } else {
      long[] clause = new long[parts.length + 1];
      Arrays.setAll(clause, i -> i == parts.length ? BoundLiteral.not(guard) : implying(parts[i]));
      engine.addClause(clause);
    }
  }

  private void postMember(long guard, Member member, boolean holds) {
    int variable = member.variable();
    Domain set = holds ? member.set() : member.set().complement();
    boolean isTruth = model.isBoolean(variable) && set.contains(0) != set.contains(1);
    Expression definition = model.definition(variable);
    if (isTruth && definition != null && definition.isCondition()) {
      implyLiteral(guard, Literal.of(variable, set.contains(1)));
    } else if (!isTruth || definition == null || !postByValues(guard, member, holds)) {
      literals.confine(guard, variableFor(variable), set);
    }
  }

  private void postGlobal(long guard, Call call, Global global, boolean holds) {
    List<Term> operands = call.operands(model::termOf);
    if (holds) {
      if (!forms.apply(global).imply(this, guard, global, operands)) {
        imply(guard, global.decompose(operands));
      }
      return;
    }
    Term negation = global.negation(operands);
    if (negation != null) {
      imply(guard, negation);
    } else {
      engine.add(byIntervals(guard, termOf(call).not()));
    }
  }

  /**
   * Inequalities are best as bounds, and all else on few values is best as the literals of those.
   * An equation gets both.
   */
  private void postLinear(long guard, Linear linear) {
    if (guard == BoundLiteral.TRUE
        && isBound(linear)
        && Math.abs(linear.sum().coefficients()[0]) == 1) {
      confine(linear.arguments()[0], linear.solutions());
      return;
    }
    boolean isPlain = model.isPlain(linear);
    boolean isOnBounds = isBound(linear) || (isPlain && linear.relation() == Relation.AT_MOST);
    if (isOnBounds
        || !postByValues(guard, linear, true)
        || (isPlain && linear.relation() == Relation.EQUAL)) {
      postOnBounds(guard, linear);
    }
  }

  /** A variable that is still to be made gets its domain first, which its definition gains by. */
  private void confine(int ofModel, Domain set) {
    Expression definition = model.definition(ofModel);
    Domain rest = model.domain(ofModel).intersect(set);
    if (definition == null
        || rest.isEmpty()
        || variables.find(ofModel) != EngineVariables.NONE
        || model.isConstant(ofModel)) {
      literals.confine(BoundLiteral.TRUE, variableFor(ofModel), set);
      return;
    }
    int variable = literals.newVariable(rest.min(), rest.max());
    literals.confine(BoundLiteral.TRUE, variable, rest);
    define(variable, definition);
    variables.remember(ofModel, variable);
  }

  private void postOnBounds(long guard, Linear linear) {
    inequalities.post(
        guard, new Linear(linear.sum().renumbered(this::variableFor), linear.relation()));
  }

  /** Tries a condition on one or two small variables on all values, and says whether it did. */
  private boolean postByValues(long guard, Expression condition, boolean holds) {
    int[] scope = scopes.of(condition, model);
    Domain allowed = scope.length == 1 ? model.solutionsOf(condition, scope[0]) : null;
    if (allowed != null) {
      literals.confine(guard, scope[0], holds ? allowed : allowed.complement());
      return true;
    }
    return tables.mayTabulate(scope)
        && tables.tabulate(guard, signed(model.expand(condition), holds), scope);
  }

  /**
   * The engine's variable for one of the model's, which is created on first use.
   *
   * @throws TooWide if its values do not fit a literal
   */
  int variableFor(int ofModel) {
    int variable = variables.find(ofModel);
    if (variable != EngineVariables.NONE) {
      return variable;
    }
    Domain domain = model.domain(ofModel);
    if (domain.isFixed()) {
      return literals.constant(domain.min());
    }
    Expression definition = requireNonNull(model.definition(ofModel));
    long same = (definition instanceof Linear linear && isBound(linear)) ? literalOf(linear) : 0;
    variable = BoundLiteral.variable(same);
    if (same != BoundLiteral.atLeast(variable, 1) || !literals.domain(variable).equals(domain)) {
      variable = literals.newVariable(domain.min(), domain.max());
      define(variable, definition);
    }
    variables.remember(ofModel, variable);
    return variable;
  }

  /** Makes one of the engine's variables the value of a term over variables of the flat model. */
  void define(int variable, Term value) {
    int ofModel = variables.flattener().variable(value);
    Expression definition = model.definition(ofModel);
    if (definition == null
        || model.isConstant(ofModel)
        || variables.find(ofModel) != EngineVariables.NONE) {
      equate(variable, new LinearSum.Builder().add(1, ofModel).build());
    } else {
      literals.confine(BoundLiteral.TRUE, variable, model.domain(ofModel));
      define(variable, definition);
    }
  }

  private void define(int variable, Expression value) {
    try {
      postDefinition(variable, value);
    } catch (TooWide tooWide) {
      Term equation = new Term.Variable(variable).equalTo(model.expand(value));
      engine.add(byIntervals(BoundLiteral.TRUE, equation));
    }
  }

  private void postDefinition(int variable, Expression value) {
    Global global = (value instanceof Call call && call.shape() instanceof Global it) ? it : null;
    if (value instanceof Sum sum) {
      equate(variable, sum.sum());
    } else if (global != null && !global.givesTruth()) {
      List<Term> operands = ((Call) value).operands(model::termOf);
      if (!forms.apply(global).define(this, variable, global, operands)) {
        define(variable, global.decompose(operands));
      }
    } else if (global == null && (value instanceof Call || value instanceof WideTerm)) {
      Term equation = new Term.Variable(variable).equalTo(termOf(value));
      if (!tables.tabulate(BoundLiteral.TRUE, equation, scopes.of(equation))
          && !(value instanceof Call call && operators.define(variable, call))) {
        engine.add(byIntervals(BoundLiteral.TRUE, equation));
      }
    } else {
      imply(BoundLiteral.atLeast(variable, 1), value, true);
      imply(BoundLiteral.atMost(variable, 0), value, false);
    }
  }

  private void equate(int variable, LinearSum sum) {
    LinearSum difference =
        new LinearSum.Builder().add(1, sum.renumbered(this::variableFor)).add(-1, variable).build();
    Linear equation = new Linear(difference, Relation.EQUAL);
    inequalities.post(BoundLiteral.TRUE, equation);
    if (tables.mayTabulate(difference.variables())) {
      tables.tabulate(BoundLiteral.TRUE, equation.toTerm(Term.Variable::new), equation.arguments());
    }
  }

  /** An expression as a term over the engine's variables. */
  private Term termOf(Expression expression) {
    return expression.toTerm(
        variable ->
            model.isConstant(variable)
                ? model.termOf(variable)
                : new Term.Variable(variableFor(variable)));
  }

  /** The propagator that serves for any constraint on the engine's variables. */
  ExplainingPropagator byIntervals(long guard, Term constraint) {
    return new IntervalPropagator(
        engine, guard, new IntervalConstraint(constraint, scopes.of(constraint), literals::domain));
  }

  private static Term signed(Term term, boolean holds) {
    return holds ? term : term.not();
  }
}
