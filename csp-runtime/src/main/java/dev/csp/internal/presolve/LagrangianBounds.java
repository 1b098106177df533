package dev.csp.internal.presolve;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattener;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.TooWide;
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
final class LagrangianBounds implements Rule {
  /** Each bound is a propagator as long as the cost, so only the strongest few are worth having. */
  private static final int MAX_BOUNDS = 4;

  /** An implied constraint, and how far it lifts the cost above the bound from the domains. */
  private record Bound(Expression constraint, double gain) {}

  @Override
  public void apply(Flattener flattener) {
    FlatModel model = flattener.model();
    if (model.cost() == FlatModel.NO_COST) {
      return;
    }
    LinearSum cost = model.linearCost();
    if (cost.length() < 2) {
      return;
    }
    rowsOf(model)
        .filter(row -> coversHalf(row.sum(), cost))
        .peek(row -> flattener.deadline().check())
        .flatMap(
            row ->
                row.relation() == Linear.Relation.EQUAL
                    ? Stream.of(row.sum(), row.sum().negated())
                    : Stream.of(row.sum()))
        .flatMap(row -> Stream.ofNullable(boundBy(row, cost, model)))
        .sorted(Comparator.comparingDouble(bound -> -bound.gain))
        .limit(MAX_BOUNDS)
        .forEachOrdered(bound -> model.implied().add(bound.constraint));
  }

  private static Stream<Linear> rowsOf(FlatModel model) {
    return model.constraints().stream()
        .filter(Linear.class::isInstance)
        .map(Linear.class::cast)
        .filter(row -> row.relation() != Linear.Relation.NOT_EQUAL);
  }

  /** A row that has less than half of the cost's variables bounds too little of it. */
  private static boolean coversHalf(LinearSum row, LinearSum cost) {
    return 2 * row.length() >= cost.length()
        && 2 * IntStream.of(row.variables()).filter(v -> cost.coefficientOf(v) != 0).count()
            >= cost.length();
  }

  /**
   * Raises the multiplier until the cheapest corner of the domains no longer breaks {@code row <=
   * 0}. Any multiplier is sound, so rounding in its choice does no harm.
   */
  private static @Nullable Bound boundBy(LinearSum row, LinearSum cost, FlatModel model) {
    double excess = (double) row.constant();
    List<Integer> movable = new ArrayList<>();
    for (int variable : row.variables()) {
      double weight = (double) row.coefficientOf(variable);
      long price = cost.coefficientOf(variable);
      Domain domain = model.domain(variable);
      boolean isLow = price > 0 || (price == 0 && weight > 0);
      excess += weight * (double) (isLow ? domain.min() : domain.max());
      if (weight * (double) price < 0) {
        movable.add(variable);
      }
    }
    movable.sort(Comparator.comparingDouble(variable -> ratio(variable, row, cost)));
    double gain = 0;
    for (int variable : movable) {
      double steps = (double) (model.domain(variable).span() - 1);
      double relief = Math.abs((double) row.coefficientOf(variable)) * steps;
      gain += Math.min(excess, relief) * ratio(variable, row, cost);
      if (excess <= relief) {
        return excess > 0 ? boundAt(variable, row, cost, model, gain) : null;
      }
      excess -= relief;
    }
    return null;
  }

  /** The multiplier is the one at which a variable costs nothing. */
  private static @Nullable Bound boundAt(
      int critical, LinearSum row, LinearSum cost, FlatModel model, double gain) {
    long price = Math.abs(cost.coefficientOf(critical));
    long weight = Math.abs(row.coefficientOf(critical));
    long divisor = Arithmetic.greatestCommonDivisor(price, weight);
    try {
      LinearSum bound =
          new LinearSum.Builder()
              .add(weight / divisor, cost)
              .add(price / divisor, row)
              .add(-weight / divisor, model.cost())
              .build();
      bound.requireFit(model::domain);
      return new Bound(new Linear(bound, Linear.Relation.AT_MOST).reduced(), gain);
    } catch (TooWide tooWide) {
      return null;
    }
  }

  private static double ratio(int variable, LinearSum row, LinearSum cost) {
    return Math.abs((double) cost.coefficientOf(variable) / (double) row.coefficientOf(variable));
  }
}
