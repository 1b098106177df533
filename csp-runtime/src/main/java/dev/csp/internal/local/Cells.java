package dev.csp.internal.local;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.base.LongList;
import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Clause;
import dev.csp.internal.flat.Conjunction;
import dev.csp.internal.flat.Equality;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Literal;
import dev.csp.internal.flat.Member;
import dev.csp.internal.flat.Sum;
import dev.csp.internal.flat.WideTerm;
import dev.csp.internal.model.ConstantElement;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Inspection;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a flat model into cells. The first ones are its variables, under their own numbers. Each
 * constraint gets a cell with its degree of violation, which is 0 just where it holds.
 */
final class Cells {
  /**
   * A wider variable gets no list of tests for each value, and a wider alldiff no count for each.
   */
  static final int MAX_INDEXED_SPAN = 1 << 16;

  /** A test of a wider variable for a set searches that set. */
  private static final int MAX_TABULATED_SPAN = 128;

  // About what a function takes for each argument, in long and in exact arithmetic, in nanoseconds.
  private static final int ARGUMENT_WORK = 8;
  private static final int EXACT_WORK = 300;

  private static final Domain BOOLEAN = Domain.range(0, 1);
  private static final Domain DEGREE = Domain.range(0, Interval.INFINITY);

  final List<Cell> all;

  /** The numbers of the cells, each after its arguments. */
  final LongList order = new LongList();

  private final FlatModel model;
  private final Ranges ranges;

  /** The table of each set over each domain. */
  private final Map<List<Domain>, long[]> memberships = new HashMap<>();

  Cells(
      FlatModel model, Derivations derivations, @Nullable Orderings orderings, Deadline deadline) {
    this.model = model;
    ranges = Ranges.over(model::domain);
    all =
        new ArrayList<>(
            Collections.nCopies(
                orderings == null ? model.variableCount() : orderings.lateness() + 1,
                new Cell(Cell.Kind.DECISION, new int[0], 0, BOOLEAN)));
    BitSet isUnread = orderings == null ? new BitSet() : unreadUnder(orderings, derivations);
    for (int variable : derivations.order) {
      deadline.tick();
      if (!isUnread.get(variable)) {
        place(variable, derivations.valueOf(variable));
      }
    }
    if (orderings != null) {
      orderings.sums.forEach(
          (sum, number) -> set(number, Cell.of(Cell.Kind.SUM, sum, sum.range(model::domain))));
      set(orderings.lateness(), weighted(new Cell(Cell.Kind.DECISION, new int[0], 0, DEGREE)));
    }
    for (Expression constraint : orderings == null ? derivations.checks : orderings.checks) {
      deadline.tick();
      add(violationOf(constraint));
    }
  }

  /** The truths that only the orderings have read. */
  private BitSet unreadUnder(Orderings orderings, Derivations derivations) {
    BitSet isRead = new BitSet();
    orderings.checks.forEach(check -> setAll(check.arguments(), isRead));
    orderings.sums.keySet().forEach(sum -> setAll(sum.variables(), isRead));
    orderings.conflicts.forEach(conflict -> isRead.set(Literal.variable(conflict.excuse())));
    BitSet isUnread = new BitSet();
    for (int place = derivations.order.length - 1; place >= 0; place--) {
      int variable = derivations.order[place];
      Expression value = derivations.valueOf(variable);
      if ((value instanceof Linear || value instanceof Member || value instanceof Conjunction)
          && !model.isDeclared(variable)
          && !isRead.get(variable)
          && variable != model.cost()) {
        isUnread.set(variable);
      } else if (value != null) {
        setAll(value.arguments(), isRead);
      }
    }
    return isUnread;
  }

  private static void setAll(int[] variables, BitSet set) {
    for (int variable : variables) {
      set.set(variable);
    }
  }

  private void place(int variable, @Nullable Expression value) {
    Domain domain = model.domain(variable);
    // Presolve may have narrowed the domain of a sum to the values that it has in solutions.
    if (value == null
        || !(model.isDeclared(variable) || value instanceof Sum || variable == model.cost())) {
      set(
          variable,
          value == null
              ? new Cell(Cell.Kind.DECISION, new int[0], 0, domain)
              : cellOf(value, domain));
      return;
    }
    Domain reach = reachOf(value);
    if (domain.covers(reach.min(), reach.max())) {
      set(variable, cellOf(value, domain));
      return;
    }
    // The variable stays in its domain, so all that is known of its users' ranges holds.
    int source = add(cellOf(value, reach));
    set(variable, new Cell(Cell.Kind.NEAREST, new int[] {source}, 0, domain));
    add(
        weighted(
            Cell.of(
                Cell.Kind.DISTANCE,
                new LinearSum.Builder().add(1, source).add(-1, variable).build(),
                DEGREE)));
  }

  private Domain reachOf(Expression value) {
    if (value instanceof Sum sum) {
      return sum.sum().range(model::domain);
    }
    Interval range =
        (value instanceof Call || value instanceof WideTerm)
            ? ranges.of(value.toTerm(Term.Variable::new))
            : new Interval().set(0, 1);
    return Domain.range(range.low(), range.high());
  }

  private Cell cellOf(Expression value, Domain domain) {
    if (value instanceof Sum sum) {
      return Cell.of(Cell.Kind.SUM, sum.sum(), domain);
    } else if (value instanceof Linear linear) {
      return truthOf(linear);
    } else if (value instanceof Clause any) {
      return Cell.of(
          Cell.Kind.NOT_NEGATIVE, Literal.count(any.literals()).addConstant(-1).build(), BOOLEAN);
    } else if (value instanceof Conjunction each) {
      return Cell.of(
          Cell.Kind.NOT_NEGATIVE,
          Literal.count(each.literals()).addConstant(-each.literals().length).build(),
          BOOLEAN);
    } else if (value instanceof Member member
        && model.domain(member.variable()).span() <= MAX_TABULATED_SPAN) {
      Domain values = model.domain(member.variable());
      Cell lookup = new Cell(Cell.Kind.LOOKUP, member.arguments(), values.min(), domain);
      lookup.numbers =
          memberships.computeIfAbsent(
              List.of(member.set(), values),
              key ->
                  LongStream.rangeClosed(values.min(), values.max())
                      .map(each -> Arithmetic.truth(member.set().contains(each)))
                      .toArray());
      return lookup;
    } else if (value instanceof Member member) {
      return function(
          value.arguments(),
          domain,
          ARGUMENT_WORK,
          values -> Arithmetic.truth(member.set().contains(values[0])));
    } else if (value instanceof Call call && call.shape() instanceof ConstantElement data) {
      Cell lookup = new Cell(Cell.Kind.LOOKUP, call.arguments(), data.element().first(), domain);
      lookup.numbers = data.values();
      return lookup;
    } else if (value instanceof Call call && call.shape() instanceof Element element) {
      return new Cell(Cell.Kind.ELEMENT, call.arguments(), element.first(), domain);
    } else if (value instanceof Call call && ranges.fitsLong(call.toTerm(Term.Variable::new))) {
      return function(call.arguments(), domain, workOf(call), call.shape()::value);
    }
    int[] scope = IntStream.of(value.arguments()).distinct().sorted().toArray();
    Term term = value.toTerm(variable -> new Term.Variable(Arrays.binarySearch(scope, variable)));
    return function(
        scope,
        domain,
        EXACT_WORK * (scope.length + 1L),
        values -> Evaluation.exact(term, place -> values[place]).longValue());
  }

  private Cell truthOf(Linear linear) {
    LinearSum sum = linear.sum();
    if (linear.relation() == Linear.Relation.AT_MOST) {
      return Cell.of(Cell.Kind.NOT_NEGATIVE, sum.negated(), BOOLEAN);
    }
    boolean isEquation = linear.relation() == Linear.Relation.EQUAL;
    if (sum.length() == 1
        && sum.coefficients()[0] == 1
        && model.isDeclared(sum.variables()[0])
        && model.domain(sum.variables()[0]).span() <= MAX_INDEXED_SPAN) {
      return new Cell(
          isEquation ? Cell.Kind.IS : Cell.Kind.IS_NOT, sum.variables(), -sum.constant(), BOOLEAN);
    }
    if (sum.isDifference() && sum.constant() == 0) {
      return new Cell(
          isEquation ? Cell.Kind.SAME : Cell.Kind.DIFFERENT, sum.variables(), 0, BOOLEAN);
    }
    return Cell.of(isEquation ? Cell.Kind.ZERO : Cell.Kind.NOT_ZERO, sum, BOOLEAN);
  }

  private Cell violationOf(Expression constraint) {
    if (constraint instanceof Linear linear) {
      return weighted(
          switch (linear.relation()) {
            case AT_MOST -> Cell.of(Cell.Kind.EXCESS, linear.sum(), DEGREE);
            case EQUAL -> Cell.of(Cell.Kind.DISTANCE, linear.sum(), DEGREE);
            case NOT_EQUAL -> truthOf(linear.negated());
          });
    } else if (constraint instanceof Clause clause) {
      return weighted(
          Cell.of(
              Cell.Kind.NOT_NEGATIVE, Literal.count(clause.literals()).build().negated(), BOOLEAN));
    } else if (constraint instanceof Equality equality) {
      int value = add(cellOf(equality.value(), reachOf(equality.value())));
      return weighted(
          Cell.of(
              Cell.Kind.DISTANCE,
              new LinearSum.Builder().add(1, value).add(-1, equality.variable()).build(),
              DEGREE));
    } else if (constraint instanceof Call call
        && call.shape() instanceof Global global
        && ranges.fitsLong(call.toTerm(Term.Variable::new))) {
      return weighted(violationOf(call, global));
    }
    int truth = add(cellOf(constraint, BOOLEAN));
    return weighted(
        Cell.of(Cell.Kind.ZERO, new LinearSum.Builder().add(1, truth).build(), BOOLEAN));
  }

  private Cell violationOf(Call call, Global global) {
    if (global instanceof AllDifferent) {
      Domain values =
          Domain.unionOf(IntStream.of(call.arguments()).mapToObj(model::domain).toList());
      if (values.max() - values.min() < MAX_INDEXED_SPAN) {
        Cell repeats = new Cell(Cell.Kind.REPEATS, call.arguments(), values.min(), DEGREE);
        repeats.numbers = new long[] {values.span()};
        return repeats;
      }
    }
    return function(call.arguments(), DEGREE, workOf(call), global::violation);
  }

  private static long workOf(Call call) {
    long steps =
        call.shape() instanceof Global global
            ? global.stepsOfValue(call.arguments().length)
            : call.arguments().length;
    return call.shape() instanceof Inspection ? EXACT_WORK * steps : ARGUMENT_WORK * steps;
  }

  private static Cell function(
      int[] arguments, Domain domain, long work, ToLongFunction<long[]> function) {
    Cell cell = new Cell(Cell.Kind.FUNCTION, arguments, 0, domain);
    cell.function = function;
    cell.functionWork = work;
    return cell;
  }

  /** A sum that is off by its mean coefficient counts as much as a broken clause. */
  private static Cell weighted(Cell violation) {
    boolean hasDegrees = violation.kind == Cell.Kind.EXCESS || violation.kind == Cell.Kind.DISTANCE;
    double total = 0;
    for (int i = 0; hasDegrees && i < violation.numbers.length; i++) {
      total += Math.abs((double) violation.numbers[i]);
    }
    violation.weight = total > 0 ? violation.numbers.length / total : 1;
    return violation;
  }

  private void set(int number, Cell cell) {
    all.set(number, cell);
    order.add(number);
  }

  private int add(Cell cell) {
    all.add(cell);
    order.add(all.size() - 1);
    return all.size() - 1;
  }
}
