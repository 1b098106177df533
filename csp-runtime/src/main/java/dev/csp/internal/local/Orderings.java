package dev.csp.internal.local;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.LongList;
import dev.csp.internal.constraints.cumulative.Cumulative;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Clause;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Literal;
import dev.csp.internal.flat.Sum;
import dev.csp.internal.flat.TooWide;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The constraints of a model that order tasks in time, which a {@link Timeline} keeps by itself. A
 * task is a decision that some constraint wants before or after another, or that claims {@link
 * Capacities}. All else that such a constraint reads must not depend on any task.
 */
final class Orderings {
  /** Stands for the beginning of time. */
  static final int ORIGIN = -1;

  /** A model with fewer is no schedule, or one that any search settles. */
  private static final int MIN_CONFLICTS = 10;

  /** A timeline has a table of all pairs, which for so many tasks takes 72 megabytes. */
  private static final int MAX_TASKS = 3000;

  /** A narrower variable is more likely a choice than a time. */
  private static final int MIN_SPAN = 12;

  /** An end is a start plus a duration and little more, so longer sums are left whole. */
  private static final int MAX_OPENED_LENGTH = 6;

  /** A task starts no earlier than another plus the value of a cell. */
  record Precedence(int from, int to, int lag) {}

  /**
   * Two tasks of which one must wait for the other, by the lag in that other's cell.
   *
   * @param excuse the literal of a cell under which neither need wait
   */
  record Conflict(int one, int other, int lagOfOne, int lagOfOther, int excuse) {}

  /** {@code to >= from + lag}, for two variables. */
  private record Order(int from, int to, LinearSum lag) {}

  /** Two opposite orders, of which one must hold unless a clause does. */
  private record Choice(Order forward, Order backward, Clause excuse) {}

  /** The variable of each task. */
  final LongList starts = new LongList();

  final List<Precedence> precedences = new ArrayList<>();
  final List<Conflict> conflicts = new ArrayList<>();

  /** Empty unless they are those of tasks. */
  Capacities capacities;

  /** The other constraints. */
  final List<Expression> checks = new ArrayList<>();

  /** The sums that need a cell, each with its number. They follow the model's variables. */
  final Map<LinearSum, Integer> sums = new LinkedHashMap<>();

  private final FlatModel model;
  private final Derivations derivations;

  /** For a variable that is a short sum, that sum in variables that are none. */
  private final @Nullable LinearSum[] opened;

  private final Map<Integer, Integer> tasks = new HashMap<>();
  private final BitSet isTimed = new BitSet();

  private Orderings(FlatModel model, Derivations derivations, Deadline deadline) {
    capacities = new Capacities(model, this::mayBeTask, deadline);
    this.model = model;
    this.derivations = derivations;
    opened = new LinearSum[model.variableCount()];
  }

  /** Null if the model is no schedule. */
  static @Nullable Orderings of(FlatModel model, Derivations derivations, Deadline deadline) {
    Orderings found = new Orderings(model, derivations, deadline);
    try {
      return (found.hasTimes() && found.read(deadline)) ? found : null;
    } catch (TooWide tooWide) {
      return null;
    }
  }

  /** The cell that tells by how much the tasks pass the ends of their domains. */
  int lateness() {
    return model.variableCount() + sums.size();
  }

  private boolean hasTimes() {
    return IntStream.range(0, model.declaredCount()).anyMatch(this::mayBeTask);
  }

  private boolean read(Deadline deadline) {
    for (int variable : derivations.order) {
      if (derivations.valueOf(variable) instanceof Sum sum
          && sum.sum().length() <= MAX_OPENED_LENGTH) {
        LinearSum whole = open(sum.sum());
        opened[variable] = whole.length() <= MAX_OPENED_LENGTH ? whole : null;
      }
    }
    List<Expression> rest =
        derivations.checks.stream().filter(check -> !capacities.add(check)).toList();
    if (!capacities.areOfTasks()) {
      capacities = new Capacities(model, this::mayBeTask, deadline);
      rest = derivations.checks;
    }
    capacities.claims.forEach(claim -> enlist(claim.variable()));
    List<List<Choice>> choices = new ArrayList<>();
    for (Expression check : rest) {
      deadline.tick();
      choices.add(choicesOf(check));
    }

    if (tasks.isEmpty() || tasks.size() > MAX_TASKS) {
      return false;
    }
    rest.forEach(this::enlistFollower);
    markTimed();
    for (int i = 0; i < choices.size(); i++) {
      deadline.tick();
      if (!(choices.get(i).isEmpty() ? addPrecedence(rest.get(i)) : addConflicts(choices.get(i)))) {
        checks.add(rest.get(i));
      }
    }
    return conflicts.size() + capacities.limits.size >= MIN_CONFLICTS
        && tasks.size() <= MAX_TASKS
        && sums.keySet().stream().allMatch(this::fitsInt);
  }

  /** So that no time can overflow. */
  private boolean fitsInt(LinearSum lag) {
    Domain range = lag.range(model::domain);
    return range.min() >= Integer.MIN_VALUE && range.max() <= Integer.MAX_VALUE;
  }

  private LinearSum open(LinearSum sum) {
    if (!isAnyOpened(sum)) {
      return sum;
    }
    LinearSum.Builder whole = new LinearSum.Builder().addConstant(sum.constant());
    for (int i = 0; i < sum.length(); i++) {
      LinearSum inner = opened[sum.variables()[i]];
      if (inner == null) {
        whole.add(sum.coefficients()[i], sum.variables()[i]);
      } else {
        whole.add(sum.coefficients()[i], inner);
      }
    }
    return whole.build();
  }

  private boolean isAnyOpened(LinearSum sum) {
    for (int variable : sum.variables()) {
      if (opened[variable] != null) {
        return true;
      }
    }
    return false;
  }

  /** The sum that an inequality keeps at 0 or below; null for any other condition. */
  private @Nullable LinearSum rowOf(@Nullable Expression condition) {
    return (condition instanceof Linear row
            && row.relation() == Linear.Relation.AT_MOST
            && row.sum().length() <= MAX_OPENED_LENGTH)
        ? open(row.sum())
        : null;
  }

  /** The choices that a constraint consists of; none if it is of another kind. */
  private List<Choice> choicesOf(Expression check) {
    if (check instanceof Call call && call.shape() instanceof Cumulative one && one.isUnary()) {
      return choicesOfMachine(call.arguments(), one.taskCount());
    }
    Choice choice = check instanceof Clause clause ? choiceOf(clause) : null;
    return choice == null ? List.of() : List.of(choice);
  }

  /** Takes the starts and then the durations. */
  private List<Choice> choicesOfMachine(int[] arguments, int count) {
    int[] own = Arrays.copyOf(arguments, count);
    if (count > MAX_TASKS
        || IntStream.of(own).filter(this::mayBeTask).distinct().count() < count
        || IntStream.of(arguments).skip(count).anyMatch(each -> model.domain(each).min() < 0)) {
      return List.of();
    }
    LinearSum[] durations =
        IntStream.of(arguments)
            .skip(count)
            .mapToObj(each -> new LinearSum.Builder().add(1, each).build())
            .toArray(LinearSum[]::new);
    List<Choice> all = new ArrayList<>();
    for (int a = 0; a < count; a++) {
      enlist(own[a]);
      for (int b = 0; b < a; b++) {
        all.add(
            new Choice(
                new Order(own[a], own[b], durations[a]),
                new Order(own[b], own[a], durations[b]),
                Clause.FALSE));
      }
    }
    return all;
  }

  private @Nullable Choice choiceOf(Clause clause) {
    int[] literals = clause.literals();
    if (literals.length > MAX_OPENED_LENGTH) {
      return null;
    }
    @Nullable LinearSum[] rows = new LinearSum[literals.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Literal.isPositive(literals[i]) ? rowOf(model.definition(literals[i])) : null;
      for (int j = 0; j < i; j++) {
        Choice choice = choiceOf(rows[j], rows[i], literals, j, i);
        if (choice != null) {
          return choice;
        }
      }
    }
    return null;
  }

  private @Nullable Choice choiceOf(
      @Nullable LinearSum one, @Nullable LinearSum other, int[] literals, int first, int second) {
    if (one == null || other == null) {
      return null;
    }
    int from = risingIn(one, other);
    int to = risingIn(other, one);
    if (from == ORIGIN || to == ORIGIN) {
      return null;
    }
    enlist(from);
    enlist(to);
    int[] excuses = new int[literals.length - 2];
    for (int i = 0, size = 0; i < literals.length; i++) {
      if (i != first && i != second) {
        excuses[size++] = literals[i];
      }
    }
    return new Choice(orderOf(one, from, to), orderOf(other, to, from), new Clause(excuses));
  }

  /** A variable that one sum adds and the other subtracts, if that may be a task. */
  private int risingIn(LinearSum one, LinearSum other) {
    for (int i = 0; i < one.length(); i++) {
      int variable = one.variables()[i];
      if (one.coefficients()[i] == 1
          && other.coefficientOf(variable) == -1
          && mayBeTask(variable)) {
        return variable;
      }
    }
    return ORIGIN;
  }

  private static Order orderOf(LinearSum row, int from, int to) {
    return new Order(from, to, row.without(from, to));
  }

  private boolean mayBeTask(int variable) {
    return model.isDeclared(variable)
        && derivations.valueOf(variable) == null
        && model.domain(variable).span() >= MIN_SPAN;
  }

  private void enlist(int variable) {
    if (!isTimed.get(variable)) {
      isTimed.set(variable);
      tasks.put(variable, starts.size);
      starts.add(variable);
    }
  }

  /** A variable that only has to follow tasks, as a makespan does, is a task too. */
  private void enlistFollower(Expression check) {
    LinearSum row = rowOf(check);
    if (row != null && taskIn(row, 1) != ORIGIN) {
      int[] lowered =
          IntStream.of(row.variables()).filter(each -> row.coefficientOf(each) < 0).toArray();
      if (lowered.length == 1 && row.coefficientOf(lowered[0]) == -1 && mayBeTask(lowered[0])) {
        enlist(lowered[0]);
      }
    }
  }

  private void markTimed() {
    for (int variable : derivations.order) {
      Expression value = derivations.valueOf(variable);
      if (value != null && isAnyTimed(value.arguments())) {
        isTimed.set(variable);
      }
    }
  }

  private boolean isAnyTimed(int[] literals) {
    for (int literal : literals) {
      if (isTimed.get(Literal.variable(literal))) {
        return true;
      }
    }
    return false;
  }

  /** The variable of a task that has a coefficient in a row. */
  private int taskIn(LinearSum row, long coefficient) {
    return IntStream.of(row.variables())
        .filter(each -> tasks.containsKey(each) && row.coefficientOf(each) == coefficient)
        .findFirst()
        .orElse(ORIGIN);
  }

  private boolean addPrecedence(Expression check) {
    LinearSum row = rowOf(check);
    Order order = row == null ? null : orderOf(row, taskIn(row, 1), taskIn(row, -1));
    return order != null
        && order.to != ORIGIN
        && !isAnyTimed(order.lag.variables())
        && precedences.add(new Precedence(taskOf(order.from), taskOf(order.to), cellOf(order.lag)));
  }

  private boolean addConflicts(List<Choice> choices) {
    for (Choice choice : choices) {
      if (isAnyTimed(choice.forward.lag.variables())
          || isAnyTimed(choice.backward.lag.variables())
          || isAnyTimed(choice.excuse.literals())) {
        return false;
      }
    }
    for (Choice choice : choices) {
      int[] excuses = choice.excuse.literals();
      conflicts.add(
          new Conflict(
              taskOf(choice.forward.from),
              taskOf(choice.forward.to),
              cellOf(choice.forward.lag),
              cellOf(choice.backward.lag),
              excuses.length == 1 ? excuses[0] : cellOf(Literal.count(excuses).build())));
    }
    return true;
  }

  private int taskOf(int variable) {
    return tasks.getOrDefault(variable, ORIGIN);
  }

  private int cellOf(LinearSum sum) {
    return sums.computeIfAbsent(sum, absent -> model.variableCount() + sums.size());
  }
}
