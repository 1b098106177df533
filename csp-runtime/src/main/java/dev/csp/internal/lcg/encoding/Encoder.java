package dev.csp.internal.lcg.encoding;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Interval;
import dev.csp.internal.constraints.cumulative.Machines;
import dev.csp.internal.fd.propagation.LinearPropagator;
import dev.csp.internal.flat.Comparison;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.flat.Variables;
import dev.csp.internal.flat.interval.IntervalConstraint;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.Cost;
import dev.csp.internal.lcg.ExplainingPropagator;
import dev.csp.internal.lcg.Formula;
import dev.csp.internal.lcg.InspectionPropagator;
import dev.csp.internal.lcg.IntervalPropagator;
import dev.csp.internal.lcg.PropagationEngine;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.ConstantElement;
import dev.csp.internal.model.ConstantMatrix;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Inspection;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import dev.csp.internal.presolve.Cliques;
import dev.csp.internal.presolve.LagrangianBounds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Breaks each constraint into implications {@code guard -> piece}. A guard need not hold where its
 * piece does, which saves half of the work; solutions are told apart by the visible variables
 * alone. The same network always gives the same variables, so learners can share clauses.
 */
public final class Encoder {
  private static final int MAX_FILTERED_VALUES = 1 << 12;

  private final Deadline deadline;
  private final PropagationEngine kernel;
  private final Literals atoms;
  private final Scopes scopes;
  private final Inequalities inequalities;
  private final SupportEncoding tables;
  private final Globals globals;
  private final Map<Term, Integer> derived = new HashMap<>();
  private final Map<Term, Long> guards = new HashMap<>();

  private Encoder(Network network) {
    deadline = network.deadline();
    kernel = new PropagationEngine(deadline);
    atoms = new Literals(kernel, new Variables(network));
    scopes = new Scopes(deadline);
    inequalities = new Inequalities(atoms);
    tables = new SupportEncoding(atoms);
    globals = new Globals(this, atoms, tables);
  }

  /** The formula of a network; null if it plainly has no solution. */
  public static @Nullable Formula encode(
      Network network, List<Term> constraints, @Nullable Objective objective) {
    try {
      return new Encoder(network).formula(network, constraints, objective);
    } catch (Contradiction contradiction) {
      return null;
    }
  }

  private Formula formula(Network network, List<Term> constraints, @Nullable Objective objective) {
    int visibleCount = network.visibleCount();
    BitSet unconstrained = new BitSet();
    unconstrained.set(0, visibleCount);
    List<Term> larger = new ArrayList<>();
    for (Term constraint : constraints) {
      int[] scope = scopes.of(constraint);
      IntStream.of(scope).forEach(unconstrained::clear);
      if (scope.length <= 1) {
        require(constraint);
      } else {
        larger.add(constraint);
      }
    }
    Cliques cliques = new Cliques(larger, atoms);
    cliques.allDifferents().forEach(this::require);
    for (Term constraint : larger) {
      int defined = network.definitions().variableDefinedBy(constraint);
      if (defined >= 0) {
        requireDefinition(defined, atoms.variables.withoutFixed(constraint.operands().get(1)));
      } else if (!cliques.imply(constraint)) {
        require(constraint);
      }
    }
    Machines machines = new Machines();
    larger.forEach(machines::note);
    machines.post(atoms);
    BitSet betterHigh = new BitSet();
    Cost cost = objective == null ? null : cost(objective.cost(), larger, betterHigh);
    return new Formula(
        kernel,
        visibleCount,
        network.domains().size(),
        cost,
        betterHigh,
        unconstrained,
        network.labellings());
  }

  private Cost cost(Term written, List<Term> constraints, BitSet betterHigh) {
    Term cost = atoms.variables.withoutFixed(written);
    Interval range = atoms.variables.ranges().of(cost);
    if (!range.isFinite()) {
      throw Objective.tooWide();
    }
    Term flat = cost;
    try {
      LinearSum sum = new LinearSum(this::variableFor).add(1, cost);
      for (int variable : sum.variables()) {
        betterHigh.set(variable, sum.coefficientOf(variable) < 0);
      }
      flat = sum.asTerm();
      int variable = variableFor(cost);
      LagrangianBounds.bounds(cost, variable, constraints, atoms.variables).forEach(this::require);
      return new Cost.Narrow(kernel, variable);
    } catch (TooWide tooWide) {
      return wideCost(flat, range, constraints);
    }
  }

  private Cost wideCost(Term cost, Interval range, List<Term> constraints) {
    long unit = Cost.Wide.COARSE_UNIT;
    int fine = atoms.newVariable(0, unit - 1);
    int coarse = atoms.newVariable(0, Math.min(unit - 1, (range.high() - range.low()) / unit));
    Term margin =
        new Term.Variable(fine).plus(Term.constant(unit).times(new Term.Variable(coarse)));
    // In these, the fine digit stands for the cost until there is a limit to put in its place.
    List<Term> bounds = LagrangianBounds.bounds(cost, fine, constraints, atoms.variables);
    return new Cost.Wide(
        kernel,
        fine,
        coarse,
        range.low(),
        limit -> {
          Term most = Term.constant(limit - 1).minus(margin);
          ExplainingPropagator own = inequalities.ruleOf(cost.atMost(most));
          return Stream.concat(
                  Stream.of(own == null ? generalRule(BoundLiteral.TRUE, cost.atMost(most)) : own),
                  bounds.stream()
                      .flatMap(
                          bound ->
                              Stream.ofNullable(inequalities.ruleOf(replaced(bound, fine, most)))))
              .toList();
        });
  }

  private static Term replaced(Term term, int variable, Term value) {
    return term.equals(new Term.Variable(variable))
        ? value
        : term.map(operand -> replaced(operand, variable, value));
  }

  void require(Term constraint) {
    imply(
        BoundLiteral.TRUE,
        Forms.globalOf(constraint) instanceof Table
            ? constraint
            : atoms.variables.withoutFixed(constraint),
        true);
  }

  /** The variable takes the place of the one that would be made for the term. */
  private void requireDefinition(int variable, Term term) {
    Term equation = new Term.Variable(variable).equalTo(term);
    try {
      if (term.operands().isEmpty()) {
        require(equation);
      } else {
        define(variable, term);
      }
    } catch (TooWide tooWide) {
      kernel.addRule(generalRule(BoundLiteral.TRUE, equation));
    }
  }

  /** {@code guard -> term}, or its negation. */
  void imply(long guard, Term term, boolean holds) {
    try {
      if (!kernel.trail.isFalse(guard)) {
        post(guard, term, holds);
      }
    } catch (TooWide tooWide) {
      kernel.addRule(generalRule(guard, signed(term, holds)));
    }
  }

  /** A literal that implies a term, or its negation. */
  long implying(Term term, boolean holds) {
    Long known = literalOf(term, holds);
    known = known == null ? guards.get(signed(term, holds)) : known;
    if (known != null) {
      return known;
    }
    long guard = atoms.newLiteral();
    imply(guard, term, holds);
    guards.put(signed(term, holds), guard);
    return guard;
  }

  private void post(long guard, Term term, boolean holds) {
    List<Term> operands = term.operands();
    Long literal =
        guard == BoundLiteral.TRUE && Forms.isComparison(term) ? null : literalOf(term, holds);
    Global global = Forms.globalOf(term);
    Inspection inspection = guard == BoundLiteral.TRUE && holds ? Inspection.of(term) : null;
    boolean isAll = Forms.is(term, Aggregation.ALL, Operator.AND);
    if (literal != null) {
      kernel.addClause(BoundLiteral.not(guard), literal);
    } else if (Forms.is(term, Operator.NOT)) {
      imply(guard, operands.get(0), !holds);
    } else if (isAll || Forms.is(term, Aggregation.ANY, Operator.OR)) {
      if (isAll == holds) {
        operands.forEach(operand -> imply(guard, operand, holds));
      } else {
        postEither(guard, operands, holds);
      }
    } else if (term instanceof Term.Membership in) {
      atoms.confine(guard, variableFor(in.element()), holds ? in.set() : in.set().complement());
    } else if (Forms.is(term, Aggregation.ALL_DIFFERENT, null)) {
      if (guard == BoundLiteral.TRUE && holds) {
        globals.allDifferent(operands);
      } else {
        imply(guard, Aggregation.ALL.of(Forms.pairsOf(operands)), holds);
      }
    } else if (global != null && Forms.givesTruth(term)) {
      if (holds) {
        globals.imply(guard, global, operands);
      } else if (global instanceof ConstantMatrix matrix) {
        globals.imply(guard, matrix.complement(), operands);
      } else {
        kernel.addRule(generalRule(guard, signed(term.map(this::flattened), false)));
      }
    } else if (inspection != null) {
      kernel.addRule(new InspectionPropagator(kernel, inspection, term));
    } else {
      postArithmetic(guard, term, holds);
    }
  }

  /**
   * Inequalities are best as bounds, and all else on few values is best as the literals of those.
   */
  private void postArithmetic(long guard, Term term, boolean holds) {
    int[] scope = scopes.of(term);
    Comparison linear = Comparison.ofVariables(term);
    Term constraint = signed(term, holds);
    boolean isOrder = linear != null && linear.relation() == LinearPropagator.Relation.AT_MOST;
    boolean isEquation =
        linear != null
            && !isOrder
            && holds == (linear.relation() == LinearPropagator.Relation.EQUAL);
    if (scope.length == 1 && atoms.domain(scope[0]).size() <= MAX_FILTERED_VALUES) {
      boolean fits = atoms.variables.ranges().fitsLong(constraint);
      atoms.confine(
          guard,
          scope[0],
          atoms.domain(scope[0]).filter(value -> Evaluation.holds(constraint, fits, v -> value)));
    } else if (!isOrder && tables.tabulate(guard, constraint, scope) && !isEquation) {
      return;
    } else if (Forms.isComparison(term)) {
      inequalities.post(guard, Comparison.of(term, this::variableFor), holds);
    } else if (isOpaque(term)) {
      kernel.addRule(generalRule(guard, signed(term.map(this::flattened), holds)));
    } else {
      imply(guard, new Term.Variable(variableFor(term)), holds);
    }
  }

  /** Of two alternatives that must be chosen from, one literal picks. */
  private void postEither(long guard, List<Term> alternatives, boolean holds) {
    if (guard == BoundLiteral.TRUE && alternatives.size() == 2) {
      int picker = literalOf(alternatives.get(1), holds) == null ? 0 : 1;
      imply(
          BoundLiteral.not(implying(alternatives.get(picker), holds)),
          alternatives.get(1 - picker),
          holds);
      return;
    }
    kernel.addClause(
        LongStream.concat(
                LongStream.of(BoundLiteral.not(guard)),
                alternatives.stream().mapToLong(term -> implying(term, holds)))
            .toArray());
  }

  /** The literal that says just what a term or its negation says; null if there is none. */
  private @Nullable Long literalOf(Term term, boolean holds) {
    deadline.tick();
    if (Forms.is(term, Operator.NOT)) {
      return literalOf(term.operands().get(0), !holds);
    }
    Comparison comparison = Comparison.ofVariables(term);
    long literal;
    if (term.isConstant()) {
      literal = term.equals(Term.truth(false)) ? BoundLiteral.FALSE : BoundLiteral.TRUE;
    } else if (term instanceof Term.Variable variable) {
      literal = BoundLiteral.atLeast(variable.index(), 1);
    } else if (comparison != null && comparison.sum().variables().length == 1) {
      literal = inequalities.literalOf(comparison);
    } else {
      return null;
    }
    return holds ? literal : BoundLiteral.not(literal);
  }

  /**
   * The variable that has a term's value.
   *
   * @throws TooWide if the values do not fit a literal
   */
  int variableFor(Term term) {
    if (term instanceof Term.Variable variable) {
      return variable.index();
    }
    Integer known = derived.get(term);
    if (known != null) {
      return known;
    }
    Interval range = atoms.variables.ranges().of(term);
    int variable =
        range.low() == range.high()
            ? atoms.constant(range.low())
            : atoms.newVariable(range.low(), range.high());
    if (range.low() != range.high()) {
      define(variable, term);
    }
    derived.put(term, variable);
    return variable;
  }

  private void define(int variable, Term term) {
    List<Term> operands = term.operands();
    Global global = Forms.globalOf(term);
    Term self = new Term.Variable(variable);
    boolean isMaximum = Forms.is(term, Aggregation.MAX, Operator.MAX);
    if (Forms.givesTruth(term)) {
      imply(BoundLiteral.atLeast(variable, 1), term, true);
      imply(BoundLiteral.atMost(variable, 0), term, false);
    } else if (global instanceof Element selection) {
      globals.element(variable, selection, operands);
    } else if (global instanceof ConstantElement lookup) {
      globals.lookUp(variable, lookup, operands.get(0));
    } else if (global != null) {
      imply(BoundLiteral.TRUE, self.equalTo(global.decompose(operands)), true);
    } else if (isMaximum || Forms.is(term, Aggregation.MIN, Operator.MIN)) {
      globals.extremum(variable, operands, isMaximum);
    } else if (LinearSum.isLinear(term)) {
      imply(BoundLiteral.TRUE, self.equalTo(term), true);
    } else {
      Term definition = self.equalTo(term.map(this::flattened));
      if (!tables.tabulate(BoundLiteral.TRUE, definition, scopes.of(definition))) {
        kernel.addRule(generalRule(BoundLiteral.TRUE, definition));
      }
    }
  }

  private Term flattened(Term operand) {
    return operand.isConstant() ? operand : new Term.Variable(variableFor(operand));
  }

  private ExplainingPropagator generalRule(long guard, Term constraint) {
    return new IntervalPropagator(
        kernel, guard, new IntervalConstraint(constraint, scopes.of(constraint), atoms::domain));
  }

  private static Term signed(Term term, boolean holds) {
    return holds ? term : Term.apply(Operator.NOT, term);
  }

  private static boolean isOpaque(Term term) {
    return term instanceof Term.Application application
        && !(application.shape() instanceof Operator || application.shape() instanceof Global);
  }
}
