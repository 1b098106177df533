package dev.csp.internal.kernels;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.search.Kernel;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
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
 * The constraints of a network as a {@link Sweep} takes them: tables, sums, formulas and alldiffs
 * over its open words.
 */
public final class SweepModel {
  /** Each is a level with code of its own, which the JIT must compile before the sweep pays. */
  private static final int MAX_VARIABLES = 256;

  /** Keeps the constants of a sweep within one class file. */
  private static final int MAX_MENTIONS = 4000;

  /** Trying a constraint on more assignments takes over ten milliseconds. */
  private static final long MAX_ROWS = 1 << 18;

  /** A constraint that will be tried on all values, unless it is a table already. */
  record Listed(Term term, List<Integer> scope) {}

  /**
   * A sum that equals its total or is at most that. For the cost, its limit is added to the total.
   */
  record Sum(Map<Integer, Long> coefficients, long total, boolean isEquation, boolean isCost) {
    long[] along(int[] order) {
      return IntStream.of(order)
          .mapToLong(variable -> coefficients.getOrDefault(variable, 0L))
          .toArray();
    }

    /** The total once each variable is counted from its base. */
    long totalOfBits(Layout layout) {
      return total
          - coefficients.entrySet().stream()
              .mapToLong(term -> term.getValue() * layout.base(term.getKey()))
              .sum();
    }
  }

  final Assignments assignments;
  final List<Integer> variables;
  final List<Listed> tables = new ArrayList<>();
  final List<Sum> sums = new ArrayList<>();
  final List<List<Listed>> groups = new ArrayList<>();
  final List<Formulas.Formula> formulas = new ArrayList<>();
  private final Formulas reader;
  private final Scopes scopes;
  private final Ranges ranges;
  private final Store root;
  private final long fewRows;
  private long evaluations;

  private SweepModel(
      Assignments assignments, List<Integer> variables, long fewRows, Deadline deadline) {
    this.fewRows = fewRows;
    this.assignments = assignments;
    root = assignments.root;
    this.variables = variables;
    scopes = new Scopes(deadline);
    ranges = new Ranges(root::min, root::max);
    reader = new Formulas(root, scopes, ranges);
  }

  /**
   * The model of a plan; null if it has anything that a sweep cannot take.
   *
   * @param skipped variables without constraints, which stay open
   * @param fewRows a constraint with more assignments is computed, where it can be, rather than
   *     tried on all
   */
  public static @Nullable SweepModel of(
      Plan plan, FlatModel model, BitSet skipped, long fewRows, Deadline deadline) {
    Assignments assignments = new Assignments(plan, deadline);
    Store root = assignments.root;
    List<Integer> open =
        IntStream.range(0, plan.visibleCount())
            .filter(v -> !root.isFixed(v) && !skipped.get(v))
            .boxed()
            .toList();
    if (open.isEmpty()
        || open.size() > MAX_VARIABLES
        || plan.hiddenComponents().length > 0
        || !open.stream().allMatch(root::isWord)) {
      return null;
    }
    SweepModel sweep = new SweepModel(assignments, open, fewRows, deadline);
    try {
      boolean fits =
          model.constraints().stream().allMatch(constraint -> sweep.add(constraint, model))
              && (model.cost() == FlatModel.NO_COST || sweep.addCost(model.expand(model.cost())));
      return (fits
              && sweep.scopes().mapToInt(List::size).sum() <= MAX_MENTIONS
              && sweep.scopes().flatMap(List::stream).noneMatch(skipped::get))
          ? sweep
          : null;
    } catch (TooWide tooWide) {
      return null;
    }
  }

  /** About what a sweep takes to build, in nanoseconds. */
  public long work() {
    return 40 * (evaluations + reader.lookupRows());
  }

  /** Sweeps in the model's order and in one that closes constraints early, and the nogoods. */
  public List<Kernel> kernels() {
    Stream<Kernel> sweeps =
        Stream.of(variables, SweepOrder.of(this))
            .distinct()
            .flatMap(order -> Stream.ofNullable(new SweepBuilder(this, order).build()));
    return Stream.concat(sweeps, Stream.ofNullable(Nogoods.of(this))).toList();
  }

  /** Those of the tables, the sums, the formulas and their parts, and the members of groups. */
  Stream<List<Integer>> scopes() {
    return Stream.of(
            tables.stream().map(Listed::scope),
            groups.stream().flatMap(List::stream).map(Listed::scope),
            sums.stream().map(sum -> List.copyOf(sum.coefficients.keySet())),
            formulas.stream().flatMap(Formulas.Formula::scopes))
        .flatMap(some -> some);
  }

  double combinations(Listed listed) {
    return listed.scope.stream()
        .mapToDouble(variable -> (double) root.size(variable))
        .reduce(1, (a, b) -> a * b);
  }

  /** A sweep computes a constraint from its open variables, so it takes each one written out. */
  private boolean add(Expression flat, FlatModel model) {
    if (flat instanceof Call call && call.shape() instanceof AllDifferent) {
      return addGroup(call.operands(member -> withoutFixed(model.expand(member))));
    }
    Term constraint = withoutFixed(model.expand(flat));
    Listed listed = listed(constraint);
    Linear linear = Linear.ofVariables(constraint);
    if (listed.scope.isEmpty()) {
      return constraint.equals(Term.truth(true));
    }
    if (linear != null
        && linear.relation() != Linear.Relation.NOT_EQUAL
        && linear.sum().variables().length > 2
        && !isClause(linear)) {
      addSum(linear.sum(), linear.relation() == Linear.Relation.EQUAL, false);
      return true;
    }
    Table table = Assignments.plainTable(constraint);
    if (table == null
        && listed.scope.size() > Formulas.MAX_LOOKUP_VARIABLES
        && combinations(listed) > fewRows
        && addFormula(constraint, false)) {
      return true;
    }
    tables.add(listed);
    if (table != null) {
      evaluations += 5L * table.rowCount();
      return table.rowCount() <= MAX_ROWS;
    }
    return isCheap(listed);
  }

  /** Whether an inequality forbids only the one assignment with the largest sum. */
  private boolean isClause(Linear linear) {
    int[] scope = linear.sum().variables();
    long[] coefficients = linear.sum().coefficients();
    return linear.relation() == Linear.Relation.AT_MOST
        && scope.length < 1 << Nogoods.PLANES
        && LongStream.of(coefficients).allMatch(coefficient -> Math.abs(coefficient) == 1)
        && IntStream.of(scope).allMatch(variable -> root.size(variable) == 2)
        && linear.sum().constant()
                + IntStream.range(0, scope.length)
                    .mapToLong(i -> coefficients[i] > 0 ? root.max(scope[i]) : -root.min(scope[i]))
                    .sum()
            == 1;
  }

  private boolean addGroup(List<Term> operands) {
    List<Listed> members = operands.stream().map(this::listed).toList();
    groups.add(members);
    return members.stream().allMatch(member -> member.scope.size() <= 2 && isCheap(member));
  }

  private boolean addCost(Term cost) {
    Term bounded = withoutFixed(cost).atMost(Term.constant(0));
    Linear linear = Linear.ofVariables(bounded);
    if (linear != null) {
      addSum(linear.sum(), false, true);
    }
    return linear != null || addFormula(bounded, true);
  }

  private boolean addFormula(Term constraint, boolean isCost) {
    Formulas.Formula formula = reader.of(constraint, isCost);
    return formula != null && reader.lookupRows() <= MAX_ROWS && formulas.add(formula);
  }

  private void addSum(LinearSum sum, boolean isEquation, boolean isCost) {
    sum.requireBelow(SumSteps.MAX_MAGNITUDE, variable -> SumSteps.reach(root, variable));
    Map<Integer, Long> coefficients = new HashMap<>();
    int[] scope = sum.variables();
    long[] factors = sum.coefficients();
    IntStream.range(0, scope.length).forEach(i -> coefficients.put(scope[i], factors[i]));
    sums.add(new Sum(coefficients, -sum.constant(), isEquation, isCost));
  }

  private boolean isCheap(Listed listed) {
    double rows = combinations(listed);
    evaluations += (long) Math.min(rows, MAX_ROWS);
    return rows <= MAX_ROWS && ranges.fitsLong(listed.term);
  }

  Listed listed(Term term) {
    return new Listed(term, IntStream.of(scopes.of(term)).boxed().toList());
  }

  private Term withoutFixed(Term term) {
    return term.substitute(
        variable ->
            root.isFixed(variable)
                ? Term.constant(root.min(variable))
                : new Term.Variable(variable));
  }
}
