package dev.csp.internal.flat;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Assignment;
import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Data;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Labelling;
import dev.csp.internal.model.Levels;
import dev.csp.internal.model.ListProblem;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.RestartPolicy;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model in the one normal form that all engines read.
 *
 * <p>Its variables are the declared ones, with the numbers that they have in a solution, and then
 * the defined ones. A defined variable is an {@link Expression} of earlier variables, so it adds no
 * solution, and an engine that can do without it need not create it. Only flattening and presolve
 * change a model. After them threads share it, and an engine works on a {@link #copy}.
 */
public final class FlatModel {
  public static final int NO_COST = -1;

  /**
   * A constraint on one variable is tried on up to this many values, in well under a millisecond.
   */
  private static final int MAX_FILTERED_VALUES = 1 << 12;

  private final List<Domain> domains;
  private final int visibleCount;
  private final int declaredCount;
  private final List<Labelling> labellings;
  private final List<Expression> definitions = new ArrayList<>();
  private final List<Expression> constraints = new ArrayList<>();
  private final List<Expression> implied = new ArrayList<>();
  private List<String> origins = List.of();
  private List<Labelling> hints = List.of();
  private @Nullable RestartPolicy restarts;
  private List<VariableArray> arrays = List.of();
  private List<Assignment> start = List.of();
  private int cost = NO_COST;
  private Levels levels = Levels.SINGLE;
  private @Nullable ListProblem lists;

  /**
   * A model without constraints.
   *
   * @throws Contradiction if a domain is empty
   */
  public FlatModel(List<Domain> declared, int visibleCount, List<Labelling> labellings) {
    domains = new ArrayList<>(declared);
    declaredCount = declared.size();
    this.visibleCount = visibleCount;
    this.labellings = labellings;
    for (Domain domain : declared) {
      if (domain.isEmpty()) {
        throw new Contradiction();
      }
    }
  }

  /** A model with the same declared variables, and nothing else. */
  public FlatModel declarations() {
    FlatModel bare = new FlatModel(declaredDomains(), visibleCount, labellings);
    bare.hints = hints;
    bare.start = start;
    bare.arrays = arrays;
    bare.restarts = restarts;
    bare.levels = levels;
    bare.lists = lists;
    return bare;
  }

  /** A model with the same variables and cost, but without the constraints. */
  FlatModel copy() {
    FlatModel copy = declarations();
    copy.domains.addAll(domains.subList(declaredCount, domains.size()));
    copy.definitions.addAll(definitions);
    copy.cost = cost;
    return copy;
  }

  /** The variables numbered below this tell solutions apart. The other declared ones are hidden. */
  public int visibleCount() {
    return visibleCount;
  }

  public int declaredCount() {
    return declaredCount;
  }

  public int variableCount() {
    return domains.size();
  }

  public boolean isDeclared(int variable) {
    return variable < declaredCount;
  }

  /** Whether it is a defined variable with one value. */
  public boolean isConstant(int variable) {
    return variable >= declaredCount && domain(variable).isFixed();
  }

  /** Whether its only values are 0 and 1. */
  public boolean isBoolean(int variable) {
    return domain(variable).min() >= 0 && domain(variable).max() <= 1;
  }

  /** For a defined variable, this holds every value that it has in a solution. */
  public Domain domain(int variable) {
    return domains.get(variable);
  }

  public List<Domain> declaredDomains() {
    return Collections.unmodifiableList(domains.subList(0, declaredCount));
  }

  /** Null for a declared variable. */
  public @Nullable Expression definition(int variable) {
    return isDeclared(variable) ? null : definitions.get(variable - declaredCount);
  }

  /** The conditions that must hold. */
  public List<Expression> constraints() {
    return constraints;
  }

  /**
   * Conditions that follow from the constraints. An engine may use them to prune, or ignore them.
   */
  public List<Expression> implied() {
    return implied;
  }

  /** The place in the source of the constraint with a number; empty if it was not kept. */
  public String originOf(int constraint) {
    return origins.isEmpty() ? "" : origins.get(constraint);
  }

  /** The variable to make small, or {@link #NO_COST}. */
  public int cost() {
    return cost;
  }

  /** What the cost is made of. */
  public Levels levels() {
    return levels;
  }

  public void divideCost(Levels parts) {
    levels = parts;
  }

  /** Null if no variable is a list. It only guides a search. */
  public @Nullable ListProblem lists() {
    return lists;
  }

  public void setLists(@Nullable ListProblem problem) {
    lists = problem;
  }

  /** The search that the model asks for. */
  public List<Labelling> labellings() {
    return labellings;
  }

  /** A search that the model offers, and that an engine may follow when it likes. */
  public List<Labelling> hints() {
    return hints;
  }

  public void suggest(List<Labelling> phases) {
    hints = phases;
  }

  /** Values that a search may start from. They need not be in the domains. */
  public List<Assignment> start() {
    return start;
  }

  public void suggestStart(List<Assignment> values) {
    start = values;
  }

  /** The arrays that have more than one variable. They only guide a search. */
  public List<VariableArray> arrays() {
    return arrays;
  }

  public void layOut(List<Declaration> declarations) {
    List<VariableArray> found = new ArrayList<>();
    for (Declaration each : declarations) {
      Dimensions dimensions = each.dimensions();
      if (dimensions.size() > 1) {
        found.add(
            new VariableArray(
                each.offset(), dimensions.size(), dimensions.length(dimensions.rank() - 1)));
      }
    }
    arrays = found;
  }

  /**
   * Whether some values of all declared variables are a solution, by evaluating each expression
   * plainly.
   */
  public boolean allows(long[] declared) {
    long[] values = Arrays.copyOf(declared, variableCount());
    for (int variable = 0; variable < values.length; variable++) {
      Expression definition = definition(variable);
      if (definition != null) {
        values[variable] = valueOf(definition, values);
      } else if (!domain(variable).contains(declared[variable])) {
        return false;
      }
    }
    return constraints.stream().allMatch(constraint -> valueOf(constraint, values) != 0);
  }

  /** Sums fit a long, and all that may not is evaluated exactly. */
  private static long valueOf(Expression expression, long[] values) {
    if (expression instanceof Sum sum) {
      return sum.sum().valueIn(values);
    } else if (expression instanceof Linear linear) {
      return Arithmetic.truth(linear.holdsAt(linear.sum().valueIn(values)));
    } else if (expression instanceof Clause clause) {
      return Arithmetic.truth(countTrue(clause.literals(), values) > 0);
    } else if (expression instanceof Conjunction all) {
      return Arithmetic.truth(countTrue(all.literals(), values) == all.literals().length);
    }
    return Data.valueOf(expression.toTerm(argument -> Term.constant(values[argument])));
  }

  private static int countTrue(int[] literals, long[] values) {
    int count = 0;
    for (int literal : literals) {
      count += (values[Literal.variable(literal)] != 0) == Literal.isPositive(literal) ? 1 : 0;
    }
    return count;
  }

  /** The restarts that go with the model's search, or with its hints; null if it names none. */
  public @Nullable RestartPolicy restarts() {
    return restarts;
  }

  public void restartBy(@Nullable RestartPolicy policy) {
    restarts = policy;
  }

  /**
   * The cost as a sum. One of a single variable, as FlatZinc has it, becomes the sum that a
   * definition or an equation gives that variable.
   */
  public LinearSum linearCost() {
    LinearSum sum = sumOf(cost);
    int variable = sum.length() == 1 ? sum.variables()[0] : NO_COST;
    try {
      LinearSum zero = variable == NO_COST ? null : equationFor(variable);
      if (zero == null) {
        return sum;
      }
      long factor = -sum.coefficientOf(variable) * zero.coefficientOf(variable);
      return new LinearSum.Builder().add(1, sum).add(factor, zero).build();
    } catch (TooWide tooWide) {
      return sum;
    }
  }

  /**
   * A sum that is 0 in all solutions, and adds or subtracts a variable once; null if none is known.
   */
  private @Nullable LinearSum equationFor(int variable) {
    if (definition(variable) instanceof Sum inner) {
      return inner.minus(variable);
    }
    for (Expression constraint : constraints) {
      if (constraint instanceof Linear row
          && row.relation() == Linear.Relation.EQUAL
          && Math.abs(row.sum().coefficientOf(variable)) == 1) {
        return row.sum();
      }
    }
    return null;
  }

  /**
   * Narrows a domain.
   *
   * @throws Contradiction if that leaves no value
   */
  public void restrict(int variable, Domain allowed) {
    Domain rest = domain(variable).intersect(allowed);
    if (rest.isEmpty()) {
      throw new Contradiction();
    }
    domains.set(variable, rest);
  }

  /** The condition that a {@link Literal} holds. */
  public Expression conditionOf(int literal) {
    Expression definition = Literal.isPositive(literal) ? definition(literal) : null;
    return (definition != null && definition.isCondition()) ? definition : Member.of(literal);
  }

  /** Whether all its arguments are declared variables or numbers. */
  public boolean isPlain(Expression expression) {
    for (int variable : expression.arguments()) {
      if (!isDeclared(variable) && !isConstant(variable)) {
        return false;
      }
    }
    return true;
  }

  /** The sum that defines a variable, or else the variable alone. */
  public LinearSum sumOf(int variable) {
    return definition(variable) instanceof Sum sum
        ? sum.sum()
        : new LinearSum.Builder().add(1, variable).build();
  }

  /** A variable as an operand of a new term. */
  public Term termOf(int variable) {
    return isConstant(variable)
        ? Term.constant(domain(variable).min())
        : new Term.Variable(variable);
  }

  /** A variable written out down to the declared ones, for an engine that evaluates it. */
  public Term expand(int variable) {
    Expression definition = definition(variable);
    return (definition == null || isConstant(variable)) ? termOf(variable) : expand(definition);
  }

  public Term expand(Expression expression) {
    return expression.toTerm(this::expand);
  }

  /**
   * The values that satisfy a condition which depends on one declared variable; null if finding
   * them would take long.
   */
  public @Nullable Domain solutionsOf(Expression condition, int variable) {
    if (condition instanceof Member member && member.variable() == variable) {
      return member.set();
    }
    if (condition instanceof Linear linear && linear.sum().length() == 1 && isPlain(linear)) {
      return linear.solutions();
    }
    if (domain(variable).size() > MAX_FILTERED_VALUES) {
      return null;
    }
    Term term = expand(condition);
    boolean fitsLong = Ranges.over(this::domain).fitsLong(term);
    return domain(variable).filter(value -> Evaluation.holds(term, fitsLong, only -> value));
  }

  /** How often each variable is the cost, or an argument of a definition or a condition. */
  public int[] useCounts() {
    int[] uses = new int[variableCount()];
    for (List<Expression> expressions : List.of(definitions, constraints, implied)) {
      for (Expression expression : expressions) {
        for (int variable : expression.arguments()) {
          uses[variable]++;
        }
      }
    }
    if (cost != NO_COST) {
      uses[cost]++;
    }
    return uses;
  }

  int define(Expression definition, Domain domain) {
    definitions.add(definition);
    domains.add(domain);
    return domains.size() - 1;
  }

  void minimise(int variable) {
    cost = variable;
  }

  void keepOrigins(List<String> places) {
    origins = places;
  }
}
