package dev.csp.internal.presolve;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.propagation.LinearPropagator;
import dev.csp.internal.flat.Comparison;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.flat.Variables;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a linear cost by one linear constraint at a time. The cost is at least itself plus any
 * multiple of a sum that must not be positive. The best multiple gives the bound of the linear
 * relaxation (Dantzig, 1957), and propagating the result fixes variables by their reduced costs.
 */
public final class LagrangianBounds {
  /** Each bound is a propagator as long as the cost, so only the strongest few are worth having. */
  private static final int MAX_BOUNDS = 4;

  /** An implied constraint, and how far it lifts the cost above the bound from the domains. */
  private record Bound(Term constraint, double gain) {}

  private final Variables variables;
  private final LinearSum cost;
  private final int costVariable;

  private LagrangianBounds(Variables variables, LinearSum cost, int costVariable) {
    this.variables = variables;
    this.cost = cost;
    this.costVariable = costVariable;
  }

  /** Constraints that follow from the others, given that a variable has the value of the cost. */
  public static List<Term> bounds(
      Term cost, int costVariable, List<Term> constraints, Variables variables) {
    Comparison linear = Comparison.ofVariables(cost.atMost(Term.constant(0)));
    if (linear == null) {
      return List.of();
    }
    LinearSum sum = writtenOut(linear.sum(), constraints);
    if (sum.variables().length < 2) {
      return List.of();
    }
    LagrangianBounds lagrangian = new LagrangianBounds(variables, sum, costVariable);
    return rowsOf(constraints)
        .flatMap(lagrangian::boundsBy)
        .sorted(Comparator.comparingDouble(bound -> -bound.gain))
        .limit(MAX_BOUNDS)
        .map(Bound::constraint)
        .toList();
  }

  private static Stream<Comparison> rowsOf(List<Term> constraints) {
    return constraints.stream()
        .flatMap(constraint -> Stream.ofNullable(Comparison.ofVariables(constraint)))
        .filter(row -> row.relation() != LinearPropagator.Relation.NOT_EQUAL);
  }

  /** A cost of one variable, as FlatZinc has it, becomes the sum that an equation gives it. */
  private static LinearSum writtenOut(LinearSum cost, List<Term> constraints) {
    if (cost.variables().length != 1) {
      return cost;
    }
    int variable = cost.variables()[0];
    try {
      return rowsOf(constraints)
          .filter(row -> row.relation() == LinearPropagator.Relation.EQUAL)
          .map(Comparison::sum)
          .filter(row -> Math.abs(row.coefficientOf(variable)) == 1)
          .findFirst()
          .map(
              row ->
                  combined(
                      1, cost, -cost.coefficientOf(variable) * row.coefficientOf(variable), row))
          .orElse(cost);
    } catch (TooWide tooWide) {
      return cost;
    }
  }

  /** A row that has less than half of the cost's variables bounds too little of it. */
  private Stream<Bound> boundsBy(Comparison row) {
    long shared =
        IntStream.of(row.sum().variables()).filter(v -> cost.coefficientOf(v) != 0).count();
    if (2 * shared < cost.length()) {
      return Stream.empty();
    }
    return (row.relation() == LinearPropagator.Relation.EQUAL ? Stream.of(1, -1) : Stream.of(1))
        .flatMap(sign -> Stream.ofNullable(boundBy(row.sum(), sign)));
  }

  /**
   * Raises the multiplier until the cheapest corner of the domains no longer breaks {@code sign *
   * row <= 0}. Any multiplier is sound, so rounding in its choice does no harm.
   */
  private @Nullable Bound boundBy(LinearSum row, int sign) {
    double excess = (double) sign * (double) row.constant();
    List<Integer> movable = new ArrayList<>();
    for (int variable : row.variables()) {
      double weight = (double) sign * (double) row.coefficientOf(variable);
      long price = cost.coefficientOf(variable);
      Domain domain = variables.domain(variable);
      boolean isLow = price > 0 || (price == 0 && weight > 0);
      excess += weight * (double) (isLow ? domain.min() : domain.max());
      if (weight * (double) price < 0) {
        movable.add(variable);
      }
    }
    movable.sort(Comparator.comparingDouble(variable -> ratio(variable, row)));
    double gain = 0;
    for (int variable : movable) {
      double relief =
          Math.abs((double) row.coefficientOf(variable))
              * (double) (variables.domain(variable).span() - 1);
      gain += Math.min(excess, relief) * ratio(variable, row);
      if (excess <= relief) {
        return excess > 0 ? boundAt(variable, row, sign, gain) : null;
      }
      excess -= relief;
    }
    return null;
  }

  /** The multiplier is the one at which a variable costs nothing. */
  private @Nullable Bound boundAt(int critical, LinearSum row, int sign, double gain) {
    long price = Math.abs(cost.coefficientOf(critical));
    long weight = Math.abs(row.coefficientOf(critical));
    long divisor = Arithmetic.greatestCommonDivisor(price, weight);
    try {
      LinearSum bound =
          combined(weight / divisor, cost, sign * price / divisor, row)
              .addVariable(-weight / divisor, costVariable);
      bound.requireFit(variables::domain);
      return new Bound(bound.asTerm().atMost(Term.constant(0)), gain);
    } catch (TooWide tooWide) {
      return null;
    }
  }

  private double ratio(int variable, LinearSum row) {
    return Math.abs((double) cost.coefficientOf(variable) / (double) row.coefficientOf(variable));
  }

  private static LinearSum combined(long factor, LinearSum sum, long otherFactor, LinearSum other) {
    return new LinearSum(variable -> ((Term.Variable) variable).index())
        .add(factor, sum.asTerm())
        .add(otherFactor, other.asTerm());
  }
}
