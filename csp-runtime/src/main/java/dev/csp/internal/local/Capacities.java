package dev.csp.internal.local;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.LongList;
import dev.csp.internal.constraints.cumulative.Cumulative;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Scopes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Limits on what running tasks demand together, each of one resource at one time. They come from a
 * {@code cumulative}, or from sums of tests whether a task runs at a time.
 */
final class Capacities {
  /** With a longer horizon, placing a task would look at too many of them. */
  private static final int MAX_CLAIMS = 1_000_000;

  /** If a variable is from a low to a high value, its task takes an amount of a capacity. */
  record Claim(int variable, long low, long high, int capacity, long amount) {}

  /** A truth that depends on one variable, with the values for which it holds. */
  private record Test(int variable, Domain values) {}

  final LongList limits = new LongList();
  final List<Claim> claims = new ArrayList<>();

  private final FlatModel model;
  private final IntPredicate mayBeTask;
  private final Scopes scopes;
  private final Map<Integer, Optional<Test>> tests = new HashMap<>();

  Capacities(FlatModel model, IntPredicate mayBeTask, Deadline deadline) {
    this.model = model;
    this.mayBeTask = mayBeTask;
    scopes = new Scopes(deadline);
  }

  /** Returns false, and adds nothing, if a constraint is no such limit. */
  boolean add(Expression constraint) {
    if (constraint instanceof Call call && call.shape() instanceof Cumulative resource) {
      return !resource.isUnary() && addCumulative(call.arguments(), resource.taskCount());
    }
    return constraint instanceof Linear row
        && row.relation() == Linear.Relation.AT_MOST
        && addRow(row.sum());
  }

  /** Tests for single values are those of bins or slots, which an order would serve badly. */
  boolean areOfTasks() {
    return 2 * claims.stream().filter(claim -> claim.low < claim.high).count() > claims.size();
  }

  private boolean addRow(LinearSum row) {
    Map<Integer, SortedMap<Long, Long>> steps = new TreeMap<>();
    for (int i = 0; i < row.length(); i++) {
      Test test = tests.computeIfAbsent(row.variables()[i], this::testOf).orElse(null);
      if (test == null) {
        return false;
      }
      SortedMap<Long, Long> own = steps.computeIfAbsent(test.variable, absent -> new TreeMap<>());
      long[] ends = test.values.intersect(model.domain(test.variable)).ends();
      for (int end = 0; end < ends.length; end += 2) {
        own.merge(ends[end], row.coefficients()[i], Long::sum);
        own.merge(ends[end + 1] + 1, -row.coefficients()[i], Long::sum);
      }
    }
    List<Claim> found = new ArrayList<>();
    long limit = -row.constant();
    for (Map.Entry<Integer, SortedMap<Long, Long>> each : steps.entrySet()) {
      List<Claim> runs = runsOf(each.getKey(), each.getValue());
      long base = runs.stream().mapToLong(Claim::amount).min().orElseThrow();
      List<Claim> above = runs.stream().filter(run -> run.amount > base).toList();
      if (above.size() > 1) {
        return false;
      }
      limit -= base;
      above.forEach(
          run ->
              found.add(
                  new Claim(run.variable, run.low, run.high, limits.size, run.amount - base)));
    }
    if (limit >= 0) {
      limits.add(limit);
      claims.addAll(found);
    }
    return limit >= 0;
  }

  /**
   * The longest runs of a variable's values in which a function, given by its steps, is constant.
   */
  private List<Claim> runsOf(int variable, SortedMap<Long, Long> steps) {
    Domain domain = model.domain(variable);
    steps.putIfAbsent(domain.max() + 1, 0L);
    List<Claim> runs = new ArrayList<>();
    long low = domain.min();
    long level = 0;
    for (Map.Entry<Long, Long> step : steps.entrySet()) {
      if (domain.ceiling(low) < step.getKey()) {
        boolean goesOn = !runs.isEmpty() && runs.get(runs.size() - 1).amount == level;
        long first = goesOn ? runs.remove(runs.size() - 1).low : low;
        runs.add(new Claim(variable, first, step.getKey() - 1, limits.size, level));
      }
      low = step.getKey();
      level += step.getValue();
    }
    return runs;
  }

  private Optional<Test> testOf(int truth) {
    Expression condition = model.definition(truth);
    if (condition == null || !condition.isCondition() || !model.isBoolean(truth)) {
      return Optional.empty();
    }
    int[] scope = scopes.firstTwoOf(condition, model);
    return (scope.length == 1 && mayBeTask.test(scope[0]))
        ? Optional.ofNullable(model.solutionsOf(condition, scope[0]))
            .map(values -> new Test(scope[0], values))
        : Optional.empty();
  }

  /** Only the starts may be open. */
  private boolean addCumulative(int[] arguments, int count) {
    boolean isPlain =
        IntStream.range(0, arguments.length)
            .allMatch(
                i -> {
                  Domain domain = model.domain(arguments[i]);
                  return i < count
                      ? mayBeTask.test(arguments[i])
                      : (domain.isFixed()
                          && domain.min() >= 0
                          && domain.min() <= Integer.MAX_VALUE);
                });
    if (!isPlain || IntStream.of(arguments).limit(count).distinct().count() < count) {
      return false;
    }
    long[] numbers = IntStream.of(arguments).mapToLong(each -> model.domain(each).min()).toArray();
    long first = Arrays.stream(numbers, 0, count).min().orElse(0);
    long end =
        IntStream.range(0, count)
            .mapToLong(task -> model.domain(arguments[task]).max() + numbers[count + task])
            .max()
            .orElse(0);
    if (claims.size() + (end - first) * count > MAX_CLAIMS) {
      return false;
    }
    for (long time = first; time < end; time++) {
      for (int task = 0; task < count; task++) {
        long duration = numbers[count + task];
        long demand = numbers[2 * count + task];
        if (duration > 0 && demand > 0) {
          claims.add(new Claim(arguments[task], time - duration + 1, time, limits.size, demand));
        }
      }
      limits.add(numbers[3 * count]);
    }
    return true;
  }
}
