package dev.csp.internal.fd.plan;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.propagation.CompiledPredicate;
import dev.csp.internal.fd.propagation.CycleCheck;
import dev.csp.internal.fd.propagation.ExactCheck;
import dev.csp.internal.fd.propagation.Inspector;
import dev.csp.internal.fd.propagation.LinearPropagator;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.SetMembership;
import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Clause;
import dev.csp.internal.flat.Conjunction;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.EngineVariables;
import dev.csp.internal.flat.Equality;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Literal;
import dev.csp.internal.flat.Member;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.Sum;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Inspection;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Turns flat constraints into what this engine has: domain restrictions, tables of masks and
 * propagators. A constraint that depends on two or three small variables is tried on all their
 * values, so a defined variable is only created where a propagator needs it.
 */
public final class Lowering {
  public final Postings postings = new Postings();
  public final EngineVariables variables;
  final HiddenGroups hidden;
  private final FlatModel model;
  private final Function<Global, FdForm<Global>> forms;
  private final Scopes scopes;
  private final Tabulator tabulator;
  private final LinearPosting sums;
  private final SeparablePosting separable;

  Lowering(FlatModel shared, Function<Global, FdForm<Global>> forms, Deadline deadline) {
    this.forms = forms;
    variables = new EngineVariables(shared, deadline);
    model = variables.model();
    hidden = new HiddenGroups(model);
    scopes = new Scopes(deadline);
    tabulator = new Tabulator(variables, deadline);
    sums = new LinearPosting(variables, hidden, postings);
    separable = new SeparablePosting(model, scopes);
  }

  /** Posts a term over variables of the flat model, such as a decomposition. */
  public void require(Term constraint) {
    require(variables.flattener().condition(constraint));
  }

  /** The engine's variable for a term over variables of the flat model. */
  public int variableFor(Term term) {
    return variableFor(variables.flattener().variable(term));
  }

  /** The engine's variables for the operands of a global. */
  public int[] variablesFor(List<Term> operands) {
    int[] found = new int[operands.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] =
          operands.get(i) instanceof Term.Variable variable
              ? variableFor(variable.index())
              : variableFor(operands.get(i));
    }
    return found;
  }

  /** The declared variables that a term of declared variables has. */
  public int[] scopeOf(Term term) {
    return scopes.of(term);
  }

  /** Notes that a propagator which the caller posts links some declared variables. */
  public void link(int[] scope) {
    hidden.link(scope);
  }

  CycleCheck cycleCheck() {
    return sums.cycleCheck();
  }

  /** Posts what an implied constraint adds. Tried on all values, it would add nothing. */
  void strengthen(Expression implied) {
    if (implied instanceof Call call && call.shape() instanceof Global global) {
      forms.apply(global).strengthen(this, global, call.operands(model::termOf));
    } else if (implied instanceof Linear linear) {
      postReified(linear, LinearPropagator.ALWAYS);
    }
  }

  void require(Expression constraint) {
    if (constraint instanceof Conjunction all) {
      for (int literal : all.literals()) {
        require(model.conditionOf(literal));
      }
      return;
    }
    int[] scope = scopes.of(constraint, model);
    hidden.link(scope);
    Domain allowed = scope.length == 1 ? model.solutionsOf(constraint, scope[0]) : null;
    if (allowed != null) {
      variables.restrict(scope[0], allowed);
    } else if (scope.length > 0) {
      post(constraint, scope);
    } else if (model.expand(constraint).equals(Term.truth(false))) {
      throw new Contradiction();
    }
  }

  private void post(Expression constraint, int[] scope) {
    if (constraint instanceof Equality equality) {
      define(equality.variable(), equality.value(), scopes.of(equality.value(), model));
    } else if (constraint instanceof Linear linear) {
      postLinear(linear, scope);
    } else if (constraint instanceof Call call) {
      postCall(call, scope);
    } else if (tabulate(constraint, scope, false)) {
      return;
    } else if (constraint instanceof Clause clause) {
      postReified(atLeast(1, clause.literals()), LinearPropagator.ALWAYS);
    } else if (constraint instanceof Member member) {
      variables.restrict(variableFor(member.variable()), member.set());
    } else {
      postings.add(new ExactCheck(model.expand(constraint), scope, false));
    }
  }

  private void postLinear(Linear linear, int[] scope) {
    boolean isPlain = model.isPlain(linear);
    if (isPlain && linear.comparesTwo(Linear.Relation.NOT_EQUAL)) {
      postCall(new Call(new AllDifferent(2), linear.arguments()), scope);
    } else if ((isPlain && scope.length > 2) || !tabulate(linear, scope, false)) {
      Propagator equation = isPlain ? null : separable.propagator(linear, scope);
      if (equation == null) {
        postReified(linear, LinearPropagator.ALWAYS);
      } else {
        postings.add(equation);
      }
    }
  }

  private void postCall(Call call, int[] scope) {
    if (call.shape() instanceof Global global) {
      FdForm<Global> form = forms.apply(global);
      if (scope.length == 2 && form.isTabulatedOnPairs() && tabulate(call, scope, false)) {
        return;
      }
      List<Term> operands = call.operands(model::termOf);
      if (!form.require(this, global, operands)) {
        require(global.decompose(operands));
      }
    } else if (call.shape() instanceof Inspection inspection
        && scope.length > 2
        && model.isPlain(call)) {
      postings.add(new Inspector(inspection, model.expand(call), scope));
    } else if (!tabulate(call, scope, false)) {
      postPredicate(call, CompiledPredicate.CONSTANT);
    }
  }

  /** The engine's variable for one of the model's, which is created on first use. */
  int variableFor(int ofModel) {
    int variable = variables.find(ofModel);
    if (variable != EngineVariables.NONE) {
      return variable;
    }
    variable = variables.create(model.domain(ofModel));
    variables.remember(ofModel, variable);
    if (!model.isConstant(ofModel)) {
      Expression definition = requireNonNull(model.definition(ofModel));
      int[] sources = scopes.of(definition, model);
      hidden.derive(variable, sources);
      define(variable, definition, sources);
    }
    return variable;
  }

  /** Makes a variable the value of an expression that depends on some declared ones. */
  private void define(int variable, Expression value, int[] sources) {
    int[] scope = Arrays.copyOf(sources, sources.length + 1);
    scope[sources.length] = variable;
    if ((sources.length == 1 || !(value instanceof Sum)) && tabulate(value, scope, true)) {
      return;
    }
    try {
      postDefinition(variable, value);
    } catch (TooWide tooWide) {
      Term equation = new Term.Variable(variable).equalTo(model.expand(value));
      postings.add(new ExactCheck(equation, scopes.of(equation), true));
    }
  }

  private void postDefinition(int variable, Expression value) {
    if (value instanceof Sum sum) {
      equate(variable, sum.sum());
    } else if (value instanceof Linear linear) {
      postReified(linear, variable);
    } else if (value instanceof Clause clause) {
      postReified(atLeast(1, clause.literals()), variable);
    } else if (value instanceof Conjunction all) {
      postReified(atLeast(all.literals().length, all.literals()), variable);
    } else if (value instanceof Member member) {
      postings.add(new SetMembership(variableFor(member.variable()), member.set(), variable));
    } else if (value instanceof Call call && call.shape() instanceof Global global) {
      List<Term> operands = call.operands(model::termOf);
      if (!forms.apply(global).define(this, variable, global, operands)) {
        equate(variable, model.sumOf(variables.flattener().variable(global.decompose(operands))));
      }
    } else if (value instanceof Call call) {
      postPredicate(call, variable);
    } else {
      throw new TooWide();
    }
  }

  private void equate(int variable, LinearSum sum) {
    LinearSum difference =
        new LinearSum.Builder().add(1, sum.renumbered(this::variableFor)).add(-1, variable).build();
    sums.post(new Linear(difference, Linear.Relation.EQUAL), LinearPropagator.ALWAYS);
  }

  private void postReified(Linear linear, int truth) {
    sums.post(new Linear(linear.sum().renumbered(this::variableFor), linear.relation()), truth);
  }

  private boolean tabulate(Expression expression, int[] scope, boolean isDefinition) {
    MaskTable table = tabulator.tabulate(expression, scope, isDefinition);
    return table != null && postings.tables.add(new Postings.TableUse(table, scope));
  }

  private void postPredicate(Call call, int result) {
    int arity = call.arguments().length;
    int[] slots = new int[arity + 1];
    long[] constants = new long[arity + 1];
    for (int slot = 0; slot < arity; slot++) {
      int argument = call.arguments()[slot];
      slots[slot] = model.isConstant(argument) ? CompiledPredicate.CONSTANT : variableFor(argument);
      constants[slot] = model.domain(argument).min();
    }
    slots[arity] = result;
    constants[arity] = 1;
    boolean fitsLong = Ranges.over(model::domain).fitsLong(call.toTerm(Term.Variable::new));
    postings.add(new CompiledPredicate(call.shape(), slots, constants, fitsLong));
  }

  private static Linear atLeast(int count, int[] literals) {
    LinearSum surplus = Literal.count(literals).addConstant(-count).build();
    return new Linear(surplus.negated(), Linear.Relation.AT_MOST);
  }
}
