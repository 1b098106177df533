package dev.csp.internal.optimise;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.EngineVariables;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.ExplainingPropagator;
import dev.csp.internal.lcg.LinearInequality;
import dev.csp.internal.lcg.Relaxation;
import dev.csp.internal.lcg.encoding.Encoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the cost by the model's linear relaxation, and fixes variables by their reduced costs.
 *
 * <p>The simplex only suggests a multiplier for each row. Those are rounded to integers, and the
 * rows are added up with them in exact arithmetic. The result is a valid inequality whatever the
 * rounding errors were, and it is propagated and explained like any other (Perron, Didier and Gay,
 * 2023).
 */
public final class LinearRelaxation extends ExplainingPropagator implements Relaxation {
  /** A solve is cut off after about 20 ms, so that the learner can pause. The next goes on. */
  private static final long MAX_WORK = 20_000_000;

  /** The magnitudes in a combination of rows add up to this at most, so no sum overflows. */
  private static final double MAX_MAGNITUDE = 0x1p60;

  /** A finer rounding of multipliers than this would only show the noise of doubles. */
  private static final double MAX_SCALE = 0x1p36;

  /** A value this near an integer counts as that. */
  private static final double INTEGRALITY = 1e-4;

  private final Deadline deadline;
  private final List<Linear> rows;
  private final LinearSum cost;
  private final int costColumn;

  /** The engine's variable for each column. */
  private final int[] variables;

  private final DualSimplex simplex;

  /** For each row and then for the cost: what it is divided by, and the magnitudes of its terms. */
  private final double[] scales;

  private final double[] magnitudes;
  private final double[] multipliers;
  private final long[] combination;
  private boolean isActive;
  private boolean isSolved;
  private long firstBound = Long.MIN_VALUE;
  private long rootBound = Long.MIN_VALUE;

  private LinearRelaxation(Encoder encoder, Linearisation linear, Deadline deadline) {
    super(encoder.engine);
    this.deadline = deadline;
    rows = linear.rows;
    cost = linear.cost;
    costColumn = linear.costColumn;
    variables =
        linear.columns.stream()
            .mapToInt(
                column ->
                    column.value() == null
                        ? encoder.find(column.variable())
                        : encoder.literals.truthOf(column.variable(), column.value()))
            .toArray();
    scales = new double[rows.size() + 1];
    magnitudes = new double[scales.length];
    multipliers = new double[rows.size()];
    combination = new long[variables.length];
    List<DualSimplex.Row> scaled = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      scaled.add(scaled(rows.get(row).sum(), row, linear));
    }
    DualSimplex.Row objective = scaled(cost, rows.size(), linear);
    double[] costs = new double[variables.length];
    for (int i = 0; i < cost.length(); i++) {
      costs[objective.columns()[i]] = objective.coefficients()[i];
    }
    Domain range = linear.domainOf(costColumn);
    magnitudes[rows.size()] += (double) Math.max(-range.min(), range.max()) + 1;
    simplex = new DualSimplex(costs, scaled);
    for (int row = 0; row < rows.size(); row++) {
      LinearSum sum = rows.get(row).sum();
      // An inequality's lower side is one that no values reach.
      long lowest =
          rows.get(row).relation() == Linear.Relation.EQUAL
              ? 0
              : Math.min(0, sum.range(linear::domainOf).min() - 1);
      simplex.lows[variables.length + row] = (double) (lowest - sum.constant()) / scales[row];
      simplex.highs[variables.length + row] = (double) -sum.constant() / scales[row];
    }
  }

  /** Adds the relaxation of an encoder's model to its engine; null if that has none of use. */
  public static @Nullable Relaxation addTo(Encoder encoder, FlatModel model, Deadline deadline) {
    if (model.cost() == FlatModel.NO_COST || encoder.find(model.cost()) == EngineVariables.NONE) {
      return null;
    }
    try {
      Linearisation linear =
          new Linearisation(
              model, variable -> encoder.find(variable) != EngineVariables.NONE, deadline);
      if (linear.rows.isEmpty()) {
        return null;
      }
      LinearRelaxation relaxation = new LinearRelaxation(encoder, linear, deadline);
      encoder.engine.add(relaxation);
      return relaxation;
    } catch (Linearisation.TooLarge | TooWide unfit) {
      return null;
    }
  }

  private DualSimplex.Row scaled(LinearSum sum, int row, Linearisation linear) {
    magnitudes[row] = Math.abs((double) sum.constant());
    for (int i = 0; i < sum.length(); i++) {
      double size = Math.abs((double) sum.coefficients()[i]);
      Domain domain = linear.domainOf(sum.variables()[i]);
      scales[row] = Math.max(scales[row], size);
      magnitudes[row] += size * ((double) Math.max(-domain.min(), domain.max()) + 1);
    }
    return new DualSimplex.Row(
        sum.variables(),
        LongStream.of(sum.coefficients())
            .mapToDouble(each -> (double) each / scales[row])
            .toArray());
  }

  @Override
  protected int[] views() {
    return bothViews(variables);
  }

  @Override
  protected Priority priority() {
    return Priority.LAST;
  }

  @Override
  public void setActive(boolean active) {
    isActive = active;
    isSolved = false;
    if (active) {
      engine.enqueue(this);
    }
  }

  @Override
  public double gapClosed(long best) {
    return rootBound <= firstBound
        ? 0
        : Math.min(
            1,
            ((double) rootBound - (double) firstBound)
                / Math.max(1, (double) best - (double) firstBound));
  }

  @Override
  protected boolean propagate() {
    int costVariable = variables[costColumn];
    firstBound = firstBound == Long.MIN_VALUE ? trail.min(costVariable) : firstBound;
    if (!isActive) {
      return true;
    }
    long before = simplex.work;
    for (int column = 0; column < variables.length; column++) {
      simplex.lows[column] = (double) trail.min(variables[column]);
      simplex.highs[column] = (double) trail.max(variables[column]);
    }
    // The cost's own bounds would only hide the reasons for them.
    simplex.lows[costColumn] = (double) firstBound - 1;
    DualSimplex.Outcome outcome = simplex.solve(MAX_WORK, deadline);
    engine.spend((simplex.work - before) / 2 + 20L * variables.length);
    isSolved = outcome == DualSimplex.Outcome.OPTIMAL;
    simplex.multipliers(outcome, multipliers);
    if (trail.isAtRoot()) {
      rootBound = Math.max(rootBound, relaxedCost());
    }
    return deduce(outcome != DualSimplex.Outcome.INFEASIBLE);
  }

  /** Only for telling how tight the relaxation is, so rounding does no harm. */
  private long relaxedCost() {
    double value = (double) cost.constant();
    for (int i = 0; i < cost.length(); i++) {
      value += (double) cost.coefficients()[i] * simplex.values[cost.variables()[i]];
    }
    return (long) Math.ceil(value - INTEGRALITY);
  }

  /**
   * Propagates {@code weight * (cost sum - cost variable) + sum(factor * row) <= 0}. The first part
   * is 0, and each row is at most 0 or, where its factor is negative, exactly 0.
   */
  private boolean deduce(boolean boundsCost) {
    double costScale = boundsCost ? scales[rows.size()] : 1;
    double magnitude = boundsCost ? magnitudes[rows.size()] : 1;
    for (int row = 0; row < rows.size(); row++) {
      double factor = -multipliers[row] * costScale / scales[row];
      multipliers[row] =
          (factor < 0 && rows.get(row).relation() != Linear.Relation.EQUAL) ? 0 : factor;
      magnitude += Math.abs(multipliers[row]) * magnitudes[row];
    }
    double scale = Math.floor(Math.min(MAX_SCALE, MAX_MAGNITUDE / magnitude));
    if (!(scale >= 1)) {
      return true;
    }
    Arrays.fill(combination, 0);
    long weight = boundsCost ? (long) scale : 0;
    long constant = addMultiple(weight, cost);
    combination[costColumn] -= weight;
    for (int row = 0; row < rows.size(); row++) {
      // Rounding at most doubles a factor, for which the magnitudes leave room.
      long factor = Math.round(multipliers[row] * scale);
      constant += factor == 0 ? 0 : addMultiple(factor, rows.get(row).sum());
    }
    engine.spend(6L * rows.size());
    return LinearInequality.propagateOnce(engine, variables, combination, -constant);
  }

  /** Adds a multiple of a sum's terms to the combination, and returns that of its constant. */
  private long addMultiple(long factor, LinearSum sum) {
    for (int i = 0; i < sum.length(); i++) {
      combination[sum.variables()[i]] += factor * sum.coefficients()[i];
    }
    engine.spend(2L * sum.length());
    return factor * sum.constant();
  }

  private boolean isOpen(int column) {
    return column != costColumn && !trail.isFixed(variables[column]);
  }

  /** The most active of the fractional columns, rounded. With none, it heads for the solution. */
  @Override
  public long decision(double[] activities) {
    if (!isActive || !isSolved) {
      return BoundLiteral.TRUE;
    }
    int best = -1;
    double bestScore = -1;
    for (int column : simplex.basic) {
      if (column < variables.length && isOpen(column)) {
        int variable = variables[column];
        double distance = Math.abs(simplex.values[column] - Math.rint(simplex.values[column]));
        double span = (double) (trail.max(variable) - trail.min(variable));
        double score =
            distance < INTEGRALITY
                ? 0
                : Math.sqrt(distance) * (activities[variable] + Double.MIN_NORMAL) / span;
        best = score > bestScore ? column : best;
        bestScore = Math.max(score, bestScore);
      }
    }
    for (int column = 0; bestScore <= 0 && column < variables.length; column++) {
      if (isOpen(column)) {
        best = column;
        break;
      }
    }
    engine.spend(10L * rows.size() + variables.length);
    if (best < 0) {
      return BoundLiteral.TRUE;
    }
    int variable = variables[best];
    long nearest =
        Math.max(
            trail.min(variable), Math.min(Math.round(simplex.values[best]), trail.max(variable)));
    boolean goesUp =
        nearest == trail.max(variable)
            || (nearest > trail.min(variable) && (double) nearest >= simplex.values[best]);
    return goesUp
        ? BoundLiteral.atLeast(variable, nearest)
        : BoundLiteral.atMost(variable, nearest);
  }
}
