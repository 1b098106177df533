package dev.csp.internal.optimise;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Clause;
import dev.csp.internal.flat.Conjunction;
import dev.csp.internal.flat.Equality;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.Extremum;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Literal;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.Sum;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The linear constraints that a flat model implies, over columns that are its variables or say
 * whether a small variable has one value. A function of one small variable is exact in those, and
 * conditions and extremes get their usual inequalities. What has no linear form is left out.
 */
final class Linearisation {
  /** A variable with more values gets no column for each. */
  private static final int MAX_VALUES = 64;

  /** The tableau has a cell for each row and column, and this many take 24 MB. */
  private static final long MAX_CELLS = 3_000_000;

  /** A variable of the flat model, or with a value the truth that it has that value. */
  record Column(int variable, @Nullable Long value) {
    // The generated methods take long to link, and are slow until they are compiled.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Column that
          && variable == that.variable
          && Objects.equals(value, that.value);
    }

    @Override
    public int hashCode() {
      return MAX_VALUES * variable + Objects.hashCode(value);
    }
  }

  /** Ends the work on a model that is too large. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLarge() {
      super(null, null, false, false);
    }
  }

  final List<Column> columns = new ArrayList<>();

  /** Over the numbers of the columns. None is a disequation. */
  final List<Linear> rows = new ArrayList<>();

  /** It equals the model's cost. */
  final LinearSum cost;

  final int costColumn;

  private final FlatModel model;
  private final IntPredicate hasVariable;
  private final Scopes scopes;
  private final Map<Column, Integer> numbers = new HashMap<>();
  private final Map<Integer, Optional<LinearSum>> sums = new HashMap<>();
  private final BitSet hasValueColumns = new BitSet();

  /** For a column, the first column that a disjunction makes true along with it. */
  private final Map<Integer, Integer> implications = new HashMap<>();

  /**
   * Linearises a model with a cost.
   *
   * @param hasVariable whether the engine has a variable for one of the model's
   * @throws TooLarge if the tableau would be
   * @throws TooWide if the cost has no linear form that fits a long
   */
  Linearisation(FlatModel model, IntPredicate hasVariable, Deadline deadline) {
    this.model = model;
    this.hasVariable = hasVariable;
    scopes = new Scopes(deadline);
    costColumn = numberOf(new Column(model.cost(), null));
    cost = linearised(model.linearCost());
    if (cost.length() == 0) {
      throw new TooWide();
    }
    for (Expression constraint : model.constraints()) {
      if (constraint instanceof Linear linear && linear.relation() != Linear.Relation.NOT_EQUAL) {
        addIfLinear(() -> add(linearised(linear.sum()), linear.relation()));
      }
    }
    // These only tie together the columns that the sums have brought.
    for (Expression constraint : model.constraints()) {
      addIfLinear(() -> addAmongColumns(constraint));
    }
    hasValueColumns.stream()
        .filter(this::hasColumn)
        .forEach(variable -> addIfLinear(() -> tieToValues(variable)));
    rows.replaceAll(this::withImpliedColumn);
  }

  private static void addIfLinear(Runnable addition) {
    try {
      addition.run();
    } catch (TooWide notLinear) {
      // A relaxation may leave out any constraint.
    }
  }

  private void addAmongColumns(Expression constraint) {
    if (constraint instanceof Clause clause
        && IntStream.of(clause.arguments()).allMatch(this::isAmongColumns)) {
      add(
          linearised(Literal.count(clause.literals()).build()).negated().plus(1),
          Linear.Relation.AT_MOST);
    } else if (constraint instanceof Equality equality && hasColumn(equality.variable())) {
      LinearSum own = single(numberOf(new Column(equality.variable(), null)));
      LinearSum exact = byValues(equality.value());
      if (exact != null) {
        add(difference(own, exact), Linear.Relation.EQUAL);
      } else {
        bound(own, equality.value());
      }
    } else if (constraint instanceof Call call
        && call.shape() instanceof AllDifferent
        && IntStream.of(call.arguments()).allMatch(hasValueColumns::get)) {
      Domain values =
          Domain.unionOf(IntStream.of(call.arguments()).mapToObj(model::domain).toList());
      for (long value : values.toArray()) {
        LinearSum.Builder takers = new LinearSum.Builder().addConstant(-1);
        IntStream.of(call.arguments())
            .filter(variable -> model.domain(variable).contains(value))
            .forEach(variable -> takers.add(1, truthOf(variable, value)));
        add(
            takers.build(),
            values.size() == call.arguments().length
                ? Linear.Relation.EQUAL
                : Linear.Relation.AT_MOST);
      }
    }
  }

  private boolean isAmongColumns(int variable) {
    Expression definition = model.definition(variable);
    return sums.containsKey(variable)
        || (definition instanceof Linear linear
            && linear.sum().length() == 1
            && hasValueColumns.get(linear.arguments()[0]));
  }

  private boolean hasColumn(int variable) {
    return numbers.containsKey(new Column(variable, null));
  }

  /**
   * A sum over the model's variables as one over columns.
   *
   * @throws TooWide if it has none
   */
  private LinearSum linearised(LinearSum sum) {
    LinearSum.Builder result = new LinearSum.Builder().addConstant(sum.constant());
    for (int i = 0; i < sum.length(); i++) {
      result.add(sum.coefficients()[i], linearised(sum.variables()[i]));
    }
    return result.build();
  }

  private LinearSum linearised(int variable) {
    Optional<LinearSum> known = sums.get(variable);
    if (known == null) {
      known = Optional.ofNullable(linearise(variable));
      sums.put(variable, known);
    }
    return known.orElseThrow(TooWide::new);
  }

  private @Nullable LinearSum linearise(int variable) {
    Expression definition = model.definition(variable);
    if (model.domain(variable).isFixed()) {
      return new LinearSum.Builder().addConstant(model.domain(variable).min()).build();
    }
    if (definition instanceof Sum sum) {
      return linearised(sum.sum());
    }
    LinearSum exact = definition == null ? null : byValues(definition);
    if (exact != null || !hasVariable.test(variable)) {
      return exact;
    }
    LinearSum own = single(numberOf(new Column(variable, null)));
    if (definition != null) {
      addIfLinear(() -> bound(own, definition));
    }
    return own;
  }

  /** The exact sum for a function of one small variable; null for anything else. */
  private @Nullable LinearSum byValues(Expression function) {
    int[] scope = scopes.of(function, model);
    if (scope.length != 1 || model.domain(scope[0]).size() > MAX_VALUES) {
      return null;
    }
    Term term = model.expand(function);
    long[] values = model.domain(scope[0]).toArray();
    long[] results =
        LongStream.of(values)
            .map(value -> Evaluation.exact(term, only -> value).longValue())
            .toArray();
    // The truths add up to 1, so any one result can be the constant. A test for inequality
    // is then one term, as one for equality is.
    long[] sorted = LongStream.of(results).sorted().toArray();
    long largest = sorted[sorted.length - 1];
    long base = (sorted.length > 2 && sorted[1] == largest) ? largest : sorted[0];
    LinearSum.Builder sum = new LinearSum.Builder().addConstant(base);
    for (int i = 0; i < values.length; i++) {
      if (results[i] != base) {
        sum.add(results[i] - base, truthOf(scope[0], values[i]));
      }
    }
    return sum.build();
  }

  /** The sum that is 1 where a small declared variable has a value. */
  private LinearSum truthOf(int variable, long value) {
    if (model.isBoolean(variable) && !model.domain(variable).isFixed()) {
      LinearSum own = single(numberOf(new Column(variable, null)));
      return value == 1 ? own : own.negated().plus(1);
    }
    if (!hasValueColumns.get(variable)) {
      hasValueColumns.set(variable);
      LinearSum.Builder all = new LinearSum.Builder().addConstant(-1);
      model
          .domain(variable)
          .values()
          .forEach(each -> all.add(1, numberOf(new Column(variable, each))));
      add(all.build(), Linear.Relation.EQUAL);
    }
    return single(numberOf(new Column(variable, value)));
  }

  private void tieToValues(int variable) {
    LinearSum.Builder sum = new LinearSum.Builder().add(-1, numberOf(new Column(variable, null)));
    model.domain(variable).values().forEach(value -> sum.add(value, truthOf(variable, value)));
    add(sum.build(), Linear.Relation.EQUAL);
  }

  /** Adds the inequalities between a column and the expression whose value it has. */
  private void bound(LinearSum own, Expression value) {
    if (value instanceof Clause clause) {
      boundDisjunction(own, IntStream.of(clause.literals()).mapToObj(this::truthOf).toList());
    } else if (value instanceof Conjunction all) {
      boundDisjunction(
          own.negated().plus(1),
          IntStream.of(all.literals()).mapToObj(literal -> truthOf(~literal)).toList());
    } else if (value instanceof Linear linear && linear.relation() == Linear.Relation.AT_MOST) {
      boundByBigM(own, linear.sum());
      boundByBigM(own.negated().plus(1), linear.negated().sum());
    } else if (value instanceof Call call && call.shape() instanceof Extremum extremum) {
      for (int argument : call.arguments()) {
        LinearSum excess = difference(linearised(argument), own);
        add(extremum.isMaximum() ? excess : excess.negated(), Linear.Relation.AT_MOST);
      }
    }
  }

  private LinearSum truthOf(int literal) {
    return linearised(Literal.count(new int[] {literal}).build());
  }

  private void boundDisjunction(LinearSum truth, List<LinearSum> alternatives) {
    LinearSum.Builder surplus = new LinearSum.Builder().add(1, truth);
    for (LinearSum alternative : alternatives) {
      surplus.add(-1, alternative);
      add(difference(alternative, truth), Linear.Relation.AT_MOST);
      if (isSingle(truth) && isSingle(alternative)) {
        implications.putIfAbsent(alternative.variables()[0], truth.variables()[0]);
      }
    }
    add(surplus.build(), Linear.Relation.AT_MOST);
  }

  /** {@code truth -> sum <= 0}. A sum of truths that must be 0 then bounds each of them. */
  private void boundByBigM(LinearSum truth, LinearSum ofModel) {
    LinearSum sum = linearised(ofModel);
    sum.requireFit(this::domainOf);
    LinearSum isBroken = truth.negated().plus(1);
    if (isLoad(sum) && sum.constant() == 0) {
      boundDisjunction(
          isBroken, IntStream.of(sum.variables()).mapToObj(Linearisation::single).toList());
    } else {
      long most = sum.range(this::domainOf).max();
      add(
          new LinearSum.Builder().add(1, sum).add(-most, isBroken).build(),
          Linear.Relation.AT_MOST);
    }
  }

  /**
   * A capacity is there only if the bin is used: {@code load <= c} becomes {@code load <= c *
   * used}.
   */
  private Linear withImpliedColumn(Linear row) {
    LinearSum sum = row.sum();
    Integer used = implications.get(sum.variables()[0]);
    if (used == null
        || row.relation() != Linear.Relation.AT_MOST
        || sum.constant() >= 0
        || !isLoad(sum)
        || !IntStream.of(sum.variables())
            .allMatch(column -> used.equals(implications.get(column)))) {
      return row;
    }
    return new Linear(
        new LinearSum.Builder().add(1, sum.plus(-sum.constant())).add(sum.constant(), used).build(),
        row.relation());
  }

  /** Whether its terms are truths with positive weights. */
  private boolean isLoad(LinearSum sum) {
    return LongStream.of(sum.coefficients()).allMatch(weight -> weight > 0)
        && IntStream.of(sum.variables())
            .allMatch(column -> domainOf(column).equals(Domain.range(0, 1)));
  }

  Domain domainOf(int column) {
    Column own = columns.get(column);
    return own.value == null ? model.domain(own.variable) : Domain.range(0, 1);
  }

  private void add(LinearSum sum, Linear.Relation relation) {
    sum.requireFit(this::domainOf);
    if (sum.length() > 1 && new Linear(sum, relation).reduced() instanceof Linear row) {
      rows.add(row);
    }
    if ((long) rows.size() * columns.size() > MAX_CELLS) {
      throw new TooLarge();
    }
  }

  private int numberOf(Column column) {
    return numbers.computeIfAbsent(
        column,
        added -> {
          columns.add(added);
          return columns.size() - 1;
        });
  }

  private static LinearSum single(int column) {
    return new LinearSum.Builder().add(1, column).build();
  }

  private static boolean isSingle(LinearSum sum) {
    return sum.length() == 1 && sum.coefficients()[0] == 1 && sum.constant() == 0;
  }

  private static LinearSum difference(LinearSum first, LinearSum second) {
    return new LinearSum.Builder().add(1, first).add(-1, second).build();
  }
}
