package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Cycles;
import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.propagation.CycleCheck;
import dev.csp.internal.fd.propagation.LinearPropagator;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.WordDifference;
import dev.csp.internal.fd.propagation.WordSum;
import dev.csp.internal.fd.state.Form;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Variables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Posts linear constraints in their simplest form. */
final class LinearPosting {
  /** A longer sum is cut into partial sums, so that one change does not cost its whole length. */
  private static final int MAX_LENGTH = 128;

  private static final int PART_LENGTH = 48;

  private final Variables variables;
  private final List<CycleCheck.Edge> wideEdges = new ArrayList<>();
  private final List<Function<Layout, Propagator>> propagators;

  LinearPosting(Variables variables, List<Function<Layout, Propagator>> propagators) {
    this.variables = variables;
    this.propagators = propagators;
  }

  /**
   * Posts {@code sum relation 0}.
   *
   * @param truth the variable that says whether it holds, or {@link LinearPropagator#ALWAYS}
   * @throws TooWide if a partial sum might not fit a long
   */
  void post(LinearSum sum, LinearPropagator.Relation relation, int truth) {
    int[] scope = sum.variables();
    long[] coefficients = sum.coefficients();
    sum.requireFit(variables::domain);
    long divisor = LongStream.of(coefficients).reduce(0, Arithmetic::greatestCommonDivisor);
    long total = -sum.constant();
    if (divisor == 0) {
      settle(
          relation == LinearPropagator.Relation.AT_MOST
              ? total >= 0
              : (total == 0) == (relation == LinearPropagator.Relation.EQUAL),
          truth);
    } else if (total % divisor != 0 && relation != LinearPropagator.Relation.AT_MOST) {
      settle(relation == LinearPropagator.Relation.NOT_EQUAL, truth);
    } else {
      Arrays.setAll(coefficients, i -> coefficients[i] / divisor);
      post(scope, coefficients, relation, Math.floorDiv(total, divisor), truth);
    }
  }

  private void post(
      int[] scope, long[] coefficients, LinearPropagator.Relation relation, long total, int truth) {
    if (relation == LinearPropagator.Relation.NOT_EQUAL && total == lowest(scope, coefficients)) {
      post(
          scope,
          LongStream.of(coefficients).map(coefficient -> -coefficient).toArray(),
          LinearPropagator.Relation.AT_MOST,
          -total - 1,
          truth);
    } else if (scope.length > MAX_LENGTH) {
      int[] parts = new int[(scope.length + PART_LENGTH - 1) / PART_LENGTH];
      Arrays.setAll(parts, part -> partialSum(scope, coefficients, part * PART_LENGTH));
      long[] ones = new long[parts.length];
      Arrays.fill(ones, 1);
      post(parts, ones, relation, total, truth);
    } else if (scope.length == 1 && truth == LinearPropagator.ALWAYS) {
      variables.restrict(scope[0], solutions(coefficients[0], relation, total));
    } else {
      if (scope.length == 2 && coefficients[0] == -coefficients[1]) {
        int first = coefficients[0] > 0 ? 0 : 1;
        noteDifference(scope[first], scope[1 - first], relation, total, truth);
      }
      propagators.add(layout -> propagator(layout, scope, coefficients, relation, total, truth));
    }
  }

  private static Propagator propagator(
      Layout layout,
      int[] scope,
      long[] coefficients,
      LinearPropagator.Relation relation,
      long total,
      int truth) {
    boolean isWordSum =
        relation == LinearPropagator.Relation.EQUAL
            && truth == LinearPropagator.ALWAYS
            && scope.length <= Long.SIZE
            && IntStream.of(scope).allMatch(variable -> layout.form(variable) == Form.WORD)
            && LongStream.of(coefficients).allMatch(coefficient -> Math.abs(coefficient) == 1);
    if (isWordSum && scope.length == 3 && Math.abs(LongStream.of(coefficients).sum()) == 1) {
      return new WordDifference(layout, scope, coefficients, total);
    }
    return isWordSum
        ? new WordSum(layout, scope, coefficients, total)
        : new LinearPropagator(scope, coefficients, relation, total, truth);
  }

  private long lowest(int[] scope, long[] coefficients) {
    return IntStream.range(0, scope.length)
        .mapToLong(
            i ->
                coefficients[i]
                    * (coefficients[i] > 0
                        ? variables.domain(scope[i]).min()
                        : variables.domain(scope[i]).max()))
        .sum();
  }

  private int partialSum(int[] scope, long[] coefficients, int from) {
    int length = Math.min(PART_LENGTH, scope.length - from);
    long low = 0;
    long high = 0;
    for (int i = from; i < from + length; i++) {
      Domain domain = variables.domain(scope[i]);
      low += coefficients[i] * (coefficients[i] > 0 ? domain.min() : domain.max());
      high += coefficients[i] * (coefficients[i] > 0 ? domain.max() : domain.min());
    }
    int[] partScope = Arrays.copyOfRange(scope, from, from + length + 1);
    long[] partCoefficients = Arrays.copyOfRange(coefficients, from, from + length + 1);
    partScope[length] = variables.derive(Domain.range(low, high), Arrays.copyOf(partScope, length));
    partCoefficients[length] = -1;
    post(partScope, partCoefficients, LinearPropagator.Relation.EQUAL, 0, LinearPropagator.ALWAYS);
    return partScope[length];
  }

  /** The values x with {@code sign * x relation total}. */
  private static Domain solutions(long sign, LinearPropagator.Relation relation, long total) {
    Domain point = Domain.range(sign * total, sign * total);
    return switch (relation) {
      case EQUAL -> point;
      case NOT_EQUAL -> point.complement();
      case AT_MOST ->
          sign > 0 ? Domain.range(Long.MIN_VALUE, total) : Domain.range(-total, Long.MAX_VALUE);
    };
  }

  private void settle(boolean holds, int truth) {
    if (truth != LinearPropagator.ALWAYS) {
      variables.restrict(truth, Domain.range(Arithmetic.truth(holds), Arithmetic.truth(holds)));
    } else if (!holds) {
      throw new Contradiction();
    }
  }

  CycleCheck cycleCheck() {
    return new CycleCheck(wideEdges);
  }

  /** Takes note of {@code x - y relation total} between wide variables. */
  private void noteDifference(
      int x, int y, LinearPropagator.Relation relation, long total, int truth) {
    if (Math.min(variables.domain(x).span(), variables.domain(y).span()) <= Cycles.MAX_CREEP) {
      return;
    }
    int value = relation == LinearPropagator.Relation.NOT_EQUAL ? 0 : 1;
    if (truth != LinearPropagator.ALWAYS || value == 1) {
      wideEdges.add(new CycleCheck.Edge(x, y, -total, truth, value));
    }
    if (relation == LinearPropagator.Relation.AT_MOST && truth != LinearPropagator.ALWAYS) {
      wideEdges.add(new CycleCheck.Edge(y, x, total + 1, truth, 0));
    } else if (relation != LinearPropagator.Relation.AT_MOST
        && (truth != LinearPropagator.ALWAYS || value == 1)) {
      wideEdges.add(new CycleCheck.Edge(y, x, total, truth, value));
    }
  }
}
