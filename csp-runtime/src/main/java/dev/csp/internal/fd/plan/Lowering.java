package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.constraints.alldifferent.AllDifferentPosting;
import dev.csp.internal.constraints.extremum.ExtremumPropagator;
import dev.csp.internal.fd.propagation.CompiledPredicate;
import dev.csp.internal.fd.propagation.CycleCheck;
import dev.csp.internal.fd.propagation.ExactCheck;
import dev.csp.internal.fd.propagation.Inspector;
import dev.csp.internal.fd.propagation.LinearPropagator;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.SetMembership;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.flat.Comparison;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.flat.Variables;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Definitions;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Inspection;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import dev.csp.internal.presolve.DifferenceBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/**
 * Breaks each constraint into the pieces that the engine has: domain restrictions, tables,
 * differences and propagators. A nested term gets a derived variable, once however often it occurs.
 */
public final class Lowering {

  private static final int MAX_FILTERED_VALUES = 1 << 12;

  public final Postings postings = new Postings();
  private final List<Function<Layout, Propagator>> propagators = postings.propagators;
  private final GlobalPosting globals;

  private final AllDifferentPosting allDifferent;
  private final Variables variables;
  private final Scopes scopes;
  private final Tabulator tabulator;
  private final LinearPosting sums;
  private final SeparablePosting separation;
  private final DifferenceBounds orderings = new DifferenceBounds();
  private final Map<Term, Integer> derived = new HashMap<>();

  Lowering(Variables variables, Deadline deadline) {
    this.variables = variables;
    scopes = new Scopes(deadline);
    tabulator = new Tabulator(variables, deadline);
    globals = new GlobalPosting(variables, postings, this);
    allDifferent = new AllDifferentPosting(variables, postings, scopes, this);
    sums = new LinearPosting(variables, propagators);
    separation = new SeparablePosting(variables, scopes);
  }

  /**
   * Posts all constraints; those on one variable first, since small domains make better plans.
   *
   * @param takes is offered each of the others, and says whether it will post that itself
   */
  public void requireAll(List<Term> constraints, Definitions definitions, Predicate<Term> takes) {
    List<Term> others = new ArrayList<>();
    for (Term constraint : constraints) {
      orderings.note(constraint);
      if (scopes.of(constraint).length <= 1) {
        require(constraint);
      } else {
        others.add(constraint);
      }
    }
    for (Term constraint : others) {
      int defined = definitions.variableDefinedBy(constraint);
      if (defined >= 0) {
        requireDefinition(defined, variables.withoutFixed(constraint.operands().get(1)));
      } else if (!takes.test(constraint)) {
        require(constraint);
      }
    }
  }

  /** The variable takes the place of the one that would be derived for the term. */
  private void requireDefinition(int variable, Term term) {
    Term equation = new Term.Variable(variable).equalTo(term);
    if (term.operands().isEmpty() || !variables.ranges().fitsLong(term)) {
      require(equation);
      return;
    }
    int[] scope = scopes.of(equation);
    variables.link(scope);
    try {
      define(variable, term, scopes.of(term));
    } catch (TooWide tooWide) {
      propagators.add(layout -> new ExactCheck(equation, scope, true));
    }
  }

  CycleCheck cycleCheck() {
    return sums.cycleCheck();
  }

  /** Adds the constraints that follow from several of those posted. */
  void addImplied() {
    globals.completeCounts();
  }

  public void require(Term written) {
    boolean isTable =
        written instanceof Term.Application application && application.shape() instanceof Table;
    Term constraint = isTable ? written : variables.withoutFixed(written);
    int[] scope = scopes.of(constraint);
    if (scope.length == 0) {
      if (!constraint.equals(Term.truth(true))) {
        throw new Contradiction();
      }
      return;
    }
    variables.link(scope);
    try {
      post(constraint, scope);
    } catch (TooWide tooWide) {
      propagators.add(layout -> new ExactCheck(constraint, scope, false));
    }
  }

  private void post(Term constraint, int[] scope) {
    List<Term> operands = constraint.operands();
    Inspection inspection = scope.length > 2 ? Inspection.of(constraint) : null;
    if (Forms.is(constraint, Aggregation.ALL, Operator.AND)) {
      operands.forEach(this::require);
    } else if (inspection != null) {
      propagators.add(layout -> new Inspector(inspection, constraint, scope));
    } else if (constraint instanceof Term.Membership in && in.element() instanceof Term.Variable) {
      variables.restrict(scope[0], in.set());
    } else if (constraint instanceof Term.Application application
        && application.shape() instanceof Global global
        && (scope.length > 2 || global instanceof Table || !variables.areWords(scope))) {
      globals.require(global, operands);
    } else if (scope.length == 1 && isComparisonWithConstant(constraint)) {
      postComparison(constraint, LinearPropagator.ALWAYS);
    } else if (scope.length == 1 && variables.domain(scope[0]).size() <= MAX_FILTERED_VALUES) {
      filter(constraint, scope[0]);
    } else if (Forms.is(constraint, Aggregation.ALL_DIFFERENT, Operator.NOT_EQUAL)
        && (constraint instanceof Term.Aggregate
            || operands.stream().allMatch(Term.Variable.class::isInstance))) {
      allDifferent.post(operands);
    } else if ((scope.length == 2 || Comparison.ofVariables(constraint) == null)
        && tabulate(constraint, scope, false)) {
      return;
    } else if (Forms.isComparison(constraint)) {
      Propagator separable = separation.propagator(constraint, scope);
      if (separable == null) {
        postComparison(constraint, LinearPropagator.ALWAYS);
      } else {
        propagators.add(layout -> separable);
      }
    } else if (Forms.is(constraint, Aggregation.ANY, Operator.OR)) {
      postComparison(atLeast(1, operands), LinearPropagator.ALWAYS);
    } else if (constraint instanceof Term.Application application
        && !LinearSum.isLinear(constraint)) {
      postPredicate(application, CompiledPredicate.CONSTANT);
    } else {
      variables.restrict(variableFor(constraint), Domain.range(1, 1));
    }
  }

  /** The variable for what is to be made small. */
  int costVariable(Term cost) {
    try {
      return variableFor(variables.withoutFixed(cost));
    } catch (TooWide tooWide) {
      throw Objective.tooWide();
    }
  }

  private void filter(Term constraint, int variable) {
    boolean fits = variables.ranges().fitsLong(constraint);
    LongPredicate holds = value -> Evaluation.holds(constraint, fits, v -> value);
    variables.restrict(variable, variables.domain(variable).filter(holds));
  }

  private boolean tabulate(Term term, int[] scope, boolean isDefinition) {
    MaskTable table = tabulator.tabulate(term, scope, isDefinition);
    return table != null && postings.tables.add(new Postings.TableUse(table, scope));
  }

  private void postComparison(Term comparison, int truth) {
    Comparison linear = Comparison.of(comparison, this::variableFor);
    sums.post(linear.sum(), linear.relation(), truth);
  }

  private void postPredicate(Term.Application application, int result) {
    List<Term> operands = application.operands();
    int[] slots = new int[operands.size() + 1];
    long[] constants = new long[slots.length];
    Term[] flat = new Term[operands.size()];
    for (int slot = 0; slot < flat.length; slot++) {
      if (operands.get(slot) instanceof Term.Constant constant) {
        slots[slot] = CompiledPredicate.CONSTANT;
        constants[slot] = constant.value();
        flat[slot] = constant;
      } else {
        slots[slot] = variableFor(operands.get(slot));
        flat[slot] = new Term.Variable(slots[slot]);
      }
    }
    slots[flat.length] = result;
    constants[flat.length] = 1;
    boolean fits = variables.ranges().fitsLong(Term.apply(application.shape(), flat));
    propagators.add(layout -> new CompiledPredicate(application.shape(), slots, constants, fits));
  }

  public int variableFor(Term term) {
    if (term instanceof Term.Variable variable) {
      return variable.index();
    }
    Integer known = derived.get(term);
    if (known != null) {
      return known;
    }
    Interval range = variables.ranges().of(term);
    if (!range.isFinite()) {
      throw new TooWide();
    }
    int[] sources = scopes.of(term);
    int variable = variables.derive(Domain.range(range.low(), range.high()), sources);
    variables.restrict(variable, orderings.allowed(term));
    try {
      if (range.low() != range.high()) {
        define(variable, term, sources);
      }
    } catch (TooWide tooWide) {
      Term definition = new Term.Variable(variable).equalTo(term);
      int[] scope = scopes.of(definition);
      propagators.add(layout -> new ExactCheck(definition, scope, true));
    }
    derived.put(term, variable);
    return variable;
  }

  /** Makes a derived variable equal to a term. */
  void define(int variable, Term term) {
    sums.post(
        new LinearSum(this::variableFor).add(1, term).addVariable(-1, variable),
        LinearPropagator.Relation.EQUAL,
        LinearPropagator.ALWAYS);
  }

  private void define(int variable, Term term, int[] sources) {
    int[] scope = Arrays.copyOf(sources, sources.length + 1);
    scope[sources.length] = variable;
    List<Term> operands = term.operands();
    if ((sources.length == 1 || !LinearSum.isLinear(term)) && tabulate(term, scope, true)) {
      return;
    }
    if (LinearSum.isLinear(term)) {
      define(variable, term);
    } else if (Forms.isComparison(term)) {
      postComparison(term, variable);
    } else if (Forms.is(term, Aggregation.ALL, Operator.AND)) {
      postComparison(atLeast(operands.size(), operands), variable);
    } else if (Forms.is(term, Aggregation.ANY, Operator.OR)) {
      postComparison(atLeast(1, operands), variable);
    } else if (term instanceof Term.Application application
        && application.shape() instanceof Global global) {
      globals.define(variable, global, operands);
    } else if (term instanceof Term.Application application) {
      postPredicate(application, variable);
    } else if (term instanceof Term.Membership membership) {
      int element = variableFor(membership.element());
      propagators.add(layout -> new SetMembership(element, membership.set(), variable));
    } else if (Forms.is(term, Aggregation.ALL_DIFFERENT, null)) {
      List<Term> pairs = Forms.pairsOf(operands);
      postComparison(atLeast(pairs.size(), pairs), variable);
    } else {
      int[] members = operands.stream().mapToInt(this::variableFor).distinct().toArray();
      propagators.add(
          layout ->
              new ExtremumPropagator(members, variable, Forms.is(term, Aggregation.MAX, null)));
    }
  }

  private static Term atLeast(int count, List<Term> truths) {
    return Aggregation.SUM.of(truths).atLeast(Term.constant(count));
  }

  private static boolean isComparisonWithConstant(Term term) {
    return Forms.isComparison(term)
        && term.operands().stream().allMatch(side -> side.operands().isEmpty());
  }
}
