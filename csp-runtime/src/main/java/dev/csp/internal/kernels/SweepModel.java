package dev.csp.internal.kernels;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.constraints.lex.LexLess;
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
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The constraints of a network as a {@link Sweep} takes them: tables, sums, formulas and alldiffs
 * over its open words.
 */
public final class SweepModel {
  /** Each is a level with code of its own, which the JIT must compile before the sweep pays. */
  private static final int MAX_VARIABLES = 256;

  /** Laying out more takes a fresh JVM over a quarter of a second. */
  private static final int MAX_MENTIONS = 10_000;

  /** Trying a constraint on more assignments takes over ten milliseconds. */
  private static final long MAX_ROWS = 1 << 18;

  /** Building a sweep cannot be paused, so it may take a second at most. */
  private static final long MAX_WORK = 1_000_000_000;

  /** About what trying a constraint on one assignment takes, in nanoseconds. */
  private static final int EVALUATION_WORK = 40;

  /** So many rows that are known already are laid out in that time. */
  private static final int ROWS_PER_EVALUATION = 8;

  /** A constraint that will be tried on all values, unless it is a table already. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Listed(Term term, int[] scope) {}

  /** A member of an alldiff, with a set that holds its value in every solution. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Operand(Term term, int[] scope, Domain values) {}

  /** A sum that is 0, or at most 0, or at most the limit of the cost. */
  record Comparison(Formula.Sum sum, boolean isEquation, boolean isCost) {}

  /**
   * A linear sum that equals its total or is at most that. For the cost, its limit is added to the
   * total.
   */
  record Sum(Map<Integer, Long> coefficients, long total, boolean isEquation, boolean isCost) {
    long[] along(int[] order) {
      long[] along = new long[order.length];
      for (int level = 0; level < along.length; level++) {
        along[level] = coefficients.getOrDefault(order[level], 0L);
      }
      return along;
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
  final int[] variables;
  final List<Listed> tables = new ArrayList<>();
  final List<List<Operand>> groups = new ArrayList<>();
  final List<Listed> orders = new ArrayList<>();
  final List<Comparison> comparisons = new ArrayList<>();

  /** Those of the comparisons that are linear, once more. */
  final List<Sum> sums = new ArrayList<>();

  final Formulas reader;
  private final Set<List<Object>> forms = new HashSet<>();
  private final Scopes scopes;
  private final Ranges ranges;
  private final Store root;
  private final long fewRows;
  private long evaluations;

  private SweepModel(Assignments assignments, int[] variables, long fewRows, Deadline deadline) {
    this.fewRows = fewRows;
    this.assignments = assignments;
    root = assignments.root;
    this.variables = variables;
    scopes = new Scopes(deadline);
    ranges = new Ranges(root::min, root::max);
    reader = new Formulas(assignments, scopes, ranges);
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
    Assignments assignments = new Assignments(plan);
    Store root = assignments.root;
    int[] open =
        IntStream.range(0, plan.visibleCount())
            .filter(v -> !root.isFixed(v) && !skipped.get(v))
            .toArray();
    if (open.length == 0
        || open.length > MAX_VARIABLES
        || !IntStream.range(plan.visibleCount(), model.declaredCount()).allMatch(root::isFixed)
        || !IntStream.of(open).allMatch(root::isWord)) {
      return null;
    }
    SweepModel sweep = new SweepModel(assignments, open, fewRows, deadline);
    for (Expression constraint : model.constraints()) {
      if (!sweep.add(constraint, model) || sweep.work() > MAX_WORK) {
        return null;
      }
    }
    boolean hasCost = model.cost() != FlatModel.NO_COST;
    return ((!hasCost || sweep.addSum(sweep.withoutFixed(model.expand(model.cost())), false, true))
            && sweep.mentionsFewAndNone(skipped))
        ? sweep
        : null;
  }

  /** About what a sweep takes to build, in nanoseconds. */
  public long work() {
    return EVALUATION_WORK * (evaluations + reader.work());
  }

  /**
   * Makers of the nogoods, and of sweeps in an order that closes constraints early and in the
   * model's. That comes first where the model orders lists, which prunes only from their starts.
   */
  public List<Supplier<@Nullable Kernel>> kernels() {
    int[] greedy = SweepOrder.of(this);
    List<Supplier<@Nullable Kernel>> kernels = new ArrayList<>();
    kernels.add(() -> Nogoods.of(this));
    kernels.add(() -> SweepBuilder.build(this, orders.isEmpty() ? greedy : variables));
    if (!Arrays.equals(greedy, variables)) {
      kernels.add(() -> SweepBuilder.build(this, orders.isEmpty() ? variables : greedy));
    }
    return kernels;
  }

  /** A sweep that takes some variables first, in their order; null if it cannot be built. */
  public @Nullable Kernel sweepFrom(IntStream first) {
    IntStream open = first.filter(variable -> Arrays.binarySearch(variables, variable) >= 0);
    return SweepBuilder.build(
        this, IntStream.concat(open, IntStream.of(variables)).distinct().toArray());
  }

  /** The comparisons, and the equations that follow from them and end earlier in an order. */
  List<Comparison> comparisonsAlong(int[] order) {
    List<Comparison> all = new ArrayList<>(comparisons);
    for (Sum implied : Elimination.implied(sums, order)) {
      Terms addends = Terms.of(Term.constant(-implied.total));
      for (Map.Entry<Integer, Long> term : implied.coefficients.entrySet()) {
        addends.add(Term.constant(term.getValue()).times(new Term.Variable(term.getKey())));
      }
      Formula.Sum sum = reader.sumOf(addends.sum());
      if (sum != null) {
        all.add(new Comparison(sum, true, false));
      }
    }
    return all;
  }

  /** Those of the tables, the sums and their parts, and the members of groups. */
  List<int[]> scopes() {
    List<int[]> all = new ArrayList<>();
    for (Listed table : tables) {
      all.add(table.scope);
    }
    for (Listed order : orders) {
      all.add(order.scope);
    }
    for (List<Operand> group : groups) {
      for (Operand member : group) {
        all.add(member.scope);
      }
    }
    for (Comparison comparison : comparisons) {
      all.add(comparison.sum.scope);
      for (Formula part : comparison.sum.parts) {
        if (part.scope.length > 1) {
          all.add(part.scope);
        }
      }
    }
    return all;
  }

  private boolean mentionsFewAndNone(BitSet skipped) {
    int mentions = 0;
    for (int[] scope : scopes()) {
      for (int variable : scope) {
        if (skipped.get(variable) || ++mentions > MAX_MENTIONS) {
          return false;
        }
      }
    }
    return true;
  }

  /** A sweep computes a constraint from its open variables, so it takes each one written out. */
  private boolean add(Expression flat, FlatModel model) {
    if (flat instanceof Call call && call.shape() instanceof AllDifferent) {
      return addGroup(call.arguments(), model);
    }
    Term constraint = withoutFixed(model.expand(flat));
    Listed listed = listed(constraint);
    if (Forms.globalOf(constraint) instanceof LexLess && OrderSteps.takes(constraint.operands())) {
      return orders.add(listed);
    }
    Linear linear = Linear.ofVariables(constraint);
    if (listed.scope.length == 0) {
      return constraint.equals(Term.truth(true));
    }
    Table table = Assignments.plainTable(constraint);
    boolean isLongSum =
        linear != null
            && linear.relation() != Linear.Relation.NOT_EQUAL
            && linear.sum().length() > 2
            && !isClause(linear);
    boolean isLarge =
        table == null
            && listed.scope.length > 2
            && assignments.combinations(listed.scope) > fewRows;
    if ((isLongSum || isLarge) && addComputed(reader.opened(constraint))) {
      return true;
    }
    tables.add(listed);
    if (table != null) {
      evaluations += table.rowCount();
      return table.rowCount() <= MAX_ROWS;
    }
    return isCheap(listed);
  }

  private boolean addComputed(Term constraint) {
    Term one = Term.constant(1);
    if (!Forms.isComparison(constraint) || Forms.is(constraint, Operator.NOT_EQUAL)) {
      return addSum(one.minus(constraint), false, false);
    }
    Term left = constraint.operands().get(0);
    Term right = constraint.operands().get(1);
    boolean isReversed =
        Forms.is(constraint, Operator.GREATER) || Forms.is(constraint, Operator.AT_LEAST);
    boolean isStrict =
        Forms.is(constraint, Operator.GREATER) || Forms.is(constraint, Operator.LESS);
    Term excess = isReversed ? right.minus(left) : left.minus(right);
    return addSum(
        isStrict ? excess.plus(one) : excess, Forms.is(constraint, Operator.EQUAL), false);
  }

  /** Whether an inequality forbids only the one assignment with the largest sum. */
  private boolean isClause(Linear linear) {
    int[] scope = linear.sum().variables();
    long[] coefficients = linear.sum().coefficients();
    if (linear.relation() != Linear.Relation.AT_MOST || scope.length >= 1 << Nogoods.PLANES) {
      return false;
    }
    long largest = linear.sum().constant();
    for (int i = 0; i < scope.length; i++) {
      if (Math.abs(coefficients[i]) != 1 || root.size(scope[i]) != 2) {
        return false;
      }
      largest += coefficients[i] > 0 ? root.max(scope[i]) : -root.min(scope[i]);
    }
    return largest == 1;
  }

  private boolean addGroup(int[] group, FlatModel model) {
    List<Operand> members = new ArrayList<>();
    groups.add(members);
    for (int variable : group) {
      Listed member = listed(withoutFixed(model.expand(variable)));
      members.add(new Operand(member.term, member.scope, model.domain(variable)));
      if (member.scope.length <= 2 ? !isCheap(member) : reader.sumOf(member.term) == null) {
        return false;
      }
    }
    return true;
  }

  private boolean addSum(Term term, boolean isEquation, boolean isCost) {
    Formula.Sum sum = reader.sumOf(term);
    if (sum == null) {
      return false;
    }
    comparisons.add(new Comparison(sum, isEquation, isCost));
    LinearSum linear = LinearSum.ofVariables(term);
    if (linear != null && isModest(linear)) {
      Map<Integer, Long> coefficients = new HashMap<>();
      for (int i = 0; i < linear.length(); i++) {
        coefficients.put(linear.variables()[i], linear.coefficients()[i]);
      }
      sums.add(new Sum(coefficients, -linear.constant(), isEquation, isCost));
    }
    return true;
  }

  /**
   * A coefficient is multiplied by the base of a word and by a bit, which can be far larger than
   * any value.
   */
  private boolean isModest(LinearSum sum) {
    double magnitude = Math.abs((double) sum.constant());
    for (int i = 0; i < sum.length(); i++) {
      magnitude +=
          Math.abs((double) sum.coefficients()[i])
              * (double) (Math.abs(root.layout().base(sum.variables()[i])) + Long.SIZE);
    }
    return magnitude < (double) Formulas.MAX_MAGNITUDE;
  }

  private boolean isCheap(Listed listed) {
    long rows = assignments.combinations(listed.scope);
    if (rows > MAX_ROWS) {
      return false;
    }
    if (!forms.add(assignments.formOf(listed.term, listed.scope))) {
      evaluations += rows / ROWS_PER_EVALUATION;
      return true;
    }
    evaluations += rows;
    return ranges.fitsLong(listed.term);
  }

  private Listed listed(Term term) {
    return new Listed(term, scopes.of(term));
  }

  private Term withoutFixed(Term term) {
    return term.substitute(
        variable ->
            root.isFixed(variable)
                ? Term.constant(root.min(variable))
                : new Term.Variable(variable));
  }
}
