package dev.csp.internal.constraints.cumulative;

import dev.csp.internal.model.Global;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Tasks never need more than a capacity at once. The arguments are the starts, the durations and,
 * unless each task needs all of it, the demands and the capacity. None but a start may be negative.
 */
public record Cumulative(int taskCount, boolean isUnary) implements Global {
  /** Below this, no sum of arguments and no product with a number of tasks overflows. */
  public static final long MAX_MAGNITUDE = 1L << 36;

  @Override
  public long value(long[] arguments) {
    int arity = isUnary ? 2 * taskCount : 3 * taskCount + 1;
    for (int i = 0; i < arity; i++) {
      if (Math.abs(arguments[i]) > MAX_MAGNITUDE) {
        return exactValue(
                Arrays.stream(arguments, 0, arity)
                    .mapToObj(BigInteger::valueOf)
                    .toArray(BigInteger[]::new))
            .longValue();
      }
      if (i >= taskCount && arguments[i] < 0) {
        return 0;
      }
    }
    for (int i = 0; i < taskCount; i++) {
      if (loadAt(arguments[i], arguments) > capacity(arguments)) {
        return 0;
      }
    }
    return 1;
  }

  /**
   * The overloads at the starts of the tasks, added up. Larger numbers than that could hold count
   * as 1.
   */
  @Override
  public long violation(long[] arguments) {
    int arity = isUnary ? 2 * taskCount : 3 * taskCount + 1;
    for (int i = 0; i < arity; i++) {
      if (arguments[i] != (int) arguments[i] || (i >= taskCount && arguments[i] < 0)) {
        return 1 - value(arguments);
      }
    }
    long overload = 0;
    for (int task = 0; task < taskCount; task++) {
      overload += Math.max(0, loadAt(arguments[task], arguments) - capacity(arguments));
    }
    return overload;
  }

  @Override
  public long stepsOfValue(int arity) {
    return (long) taskCount * taskCount / 2 + arity;
  }

  private long loadAt(long time, long[] arguments) {
    long load = 0;
    for (int j = 0; j < taskCount; j++) {
      boolean isRunning = arguments[j] <= time && time < arguments[j] + arguments[taskCount + j];
      load += !isRunning ? 0 : isUnary ? 1 : arguments[2 * taskCount + j];
    }
    return load;
  }

  private long capacity(long[] arguments) {
    return isUnary ? 1 : arguments[3 * taskCount];
  }

  /** The load only rises where a task starts. */
  @Override
  public Term decompose(List<Term> arguments) {
    Terms conditions = new Terms();
    arguments
        .subList(taskCount, arguments.size())
        .forEach(amount -> conditions.add(amount.atLeast(Term.constant(0))));
    for (Term time : arguments.subList(0, taskCount)) {
      Terms load = new Terms();
      for (int j = 0; j < taskCount; j++) {
        Term isRunning =
            Terms.of(
                    arguments.get(j).atMost(time),
                    time.lessThan(arguments.get(j).plus(arguments.get(taskCount + j))))
                .all();
        load.add(isUnary ? isRunning : isRunning.times(arguments.get(2 * taskCount + j)));
      }
      conditions.add(load.sum().atMost(isUnary ? Term.constant(1) : arguments.get(3 * taskCount)));
    }
    return conditions.all();
  }
}
