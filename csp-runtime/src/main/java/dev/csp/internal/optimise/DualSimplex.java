package dev.csp.internal.optimise;

import dev.csp.internal.base.Deadline;
import java.util.Arrays;
import java.util.List;

/**
 * The dual simplex method for bounded variables (Lemke, 1954), on a dense tableau in floating
 * point. It minimises a linear cost over columns with bounds, and rows that each have a lower and
 * an upper side. Rounding may make any of its answers wrong, so a caller only takes its
 * multipliers.
 *
 * <p>The variables are the columns and then the rows. Every variable has finite bounds, so each
 * basis is dual feasible once the nonbasic variables are at the right ends, and the method can go
 * on from the last basis after any change of bounds.
 */
final class DualSimplex {
  /** How a solve has ended. */
  enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    /** At the limit of steps. The multipliers still give a bound. */
    UNFINISHED
  }

  // The usual tolerances, for rows that are scaled to a largest coefficient of 1.
  private static final double FEASIBILITY = 1e-6;
  private static final double OPTIMALITY = 1e-9;
  private static final double SMALLEST_PIVOT = 1e-7;
  private static final double NOISE = 1e-11;

  /** Rounding errors add up, so the tableau is built anew after this many pivots for each row. */
  private static final int PIVOTS_PER_ROW = 200;

  /** A row as the coefficients of some columns. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Row(int[] columns, double[] coefficients) {}

  final double[] lows;
  final double[] highs;
  final double[] values;

  /** The variable of each row of the tableau. All others are at a bound. */
  final int[] basic;

  /** In units of about a nanosecond. */
  long work;

  private final int columnCount;
  private final List<Row> rows;
  private final double[] costs;

  /** Each basic variable as a combination of the nonbasic ones. */
  private final double[][] tableau;

  /** The squared length of each row of the tableau, for pricing by the steepest edge. */
  private final double[] lengths;

  private final double[] reducedCosts;

  private final int[] nonbasic;
  private final int[] nonzeros;
  private long pivots;
  private long rebuildAt;
  private int infeasibleRow;

  /** The caller sets all bounds before each solve. */
  DualSimplex(double[] costs, List<Row> rows) {
    this.costs = costs;
    this.rows = rows;
    columnCount = costs.length;
    lows = new double[columnCount + rows.size()];
    highs = lows.clone();
    values = lows.clone();
    tableau = new double[rows.size()][columnCount];
    lengths = new double[rows.size()];
    reducedCosts = new double[columnCount];
    basic = new int[rows.size()];
    nonbasic = new int[columnCount];
    nonzeros = new int[columnCount];
  }

  long pivots() {
    return pivots;
  }

  /** Goes on from the last basis, for some work at most. */
  Outcome solve(long maxWork, Deadline deadline) {
    if (pivots >= rebuildAt) {
      rebuild();
    }
    for (int place = 0; place < columnCount; place++) {
      moveToBound(place);
    }
    work += 3L * columnCount;
    for (long end = work + maxWork; work < end; ) {
      deadline.tick();
      int row = mostViolatedRow();
      if (row < 0) {
        return Outcome.OPTIMAL;
      }
      int place = enteringPlace(row);
      if (place < 0) {
        infeasibleRow = row;
        return Outcome.INFEASIBLE;
      }
      pivot(row, place);
    }
    return Outcome.UNFINISHED;
  }

  /**
   * A multiplier for each row: positive for its lower side, and negative for its upper one. After
   * an infeasible end their combination cannot hold, and otherwise it bounds the cost.
   */
  void multipliers(Outcome outcome, double[] result) {
    Arrays.fill(result, 0);
    boolean isRay = outcome == Outcome.INFEASIBLE;
    double sign = isRay ? -direction(infeasibleRow) : 1;
    double[] source = isRay ? tableau[infeasibleRow] : reducedCosts;
    for (int place = 0; place < columnCount; place++) {
      if (nonbasic[place] >= columnCount) {
        result[nonbasic[place] - columnCount] = sign * source[place];
      }
    }
    if (isRay && basic[infeasibleRow] >= columnCount) {
      result[basic[infeasibleRow] - columnCount] = -sign;
    }
  }

  /** Starts from the basis of all rows. */
  private void rebuild() {
    rebuildAt = pivots + (long) PIVOTS_PER_ROW * (rows.size() + 10);
    Arrays.fill(values, 0);
    Arrays.setAll(nonbasic, place -> place);
    System.arraycopy(costs, 0, reducedCosts, 0, columnCount);
    for (int row = 0; row < basic.length; row++) {
      basic[row] = columnCount + row;
      Arrays.fill(tableau[row], 0);
      lengths[row] = 1;
      Row given = rows.get(row);
      for (int i = 0; i < given.columns.length; i++) {
        tableau[row][given.columns[i]] = given.coefficients[i];
        lengths[row] += given.coefficients[i] * given.coefficients[i];
      }
    }
    work += (long) basic.length * columnCount / 4;
  }

  /** Puts a nonbasic variable at the end that its reduced cost asks for, or else the nearer one. */
  private void moveToBound(int place) {
    int variable = nonbasic[place];
    boolean isLow =
        Math.abs(reducedCosts[place]) > OPTIMALITY
            ? reducedCosts[place] > 0
            : values[variable] - lows[variable] <= highs[variable] - values[variable];
    double change = (isLow ? lows : highs)[variable] - values[variable];
    if (change != 0) {
      move(place, change);
      values[variable] = (isLow ? lows : highs)[variable];
    }
  }

  private void move(int place, double change) {
    values[nonbasic[place]] += change;
    for (int row = 0; row < basic.length; row++) {
      values[basic[row]] += tableau[row][place] * change;
    }
    work += 3L * basic.length;
  }

  private int mostViolatedRow() {
    int worst = -1;
    double worstScore = 0;
    for (int row = 0; row < basic.length; row++) {
      int variable = basic[row];
      double violation =
          Math.max(lows[variable] - values[variable], values[variable] - highs[variable]);
      if (violation > FEASIBILITY && violation * violation > worstScore * lengths[row]) {
        worst = row;
        worstScore = violation * violation / lengths[row];
      }
    }
    work += 2L * basic.length;
    return worst;
  }

  /** 1 if a row's basic variable must rise, and -1 if it must fall. */
  private double direction(int row) {
    return values[basic[row]] < lows[basic[row]] ? 1 : -1;
  }

  /**
   * The ratio test of Harris (1973): among the ratios that are about the least, the largest pivot.
   */
  private int enteringPlace(int row) {
    double[] entries = tableau[row];
    double direction = direction(row);
    int count = 0;
    double bound = Double.POSITIVE_INFINITY;
    for (int place = 0; place < columnCount; place++) {
      double entry = direction * entries[place];
      int variable = nonbasic[place];
      if (entry > SMALLEST_PIVOT
          ? values[variable] < highs[variable]
          : entry < -SMALLEST_PIVOT && values[variable] > lows[variable]) {
        nonzeros[count++] = place;
        bound = Math.min(bound, (Math.abs(reducedCosts[place]) + OPTIMALITY) / Math.abs(entry));
      }
    }
    int best = -1;
    for (int i = 0; i < count; i++) {
      int place = nonzeros[i];
      if (Math.abs(reducedCosts[place]) <= bound * Math.abs(entries[place])
          && (best < 0 || Math.abs(entries[place]) > Math.abs(entries[best]))) {
        best = place;
      }
    }
    work += 2L * columnCount + 5L * count;
    return best;
  }

  private void pivot(int row, int place) {
    pivots++;
    double[] entries = tableau[row];
    int leaving = basic[row];
    double target = direction(row) > 0 ? lows[leaving] : highs[leaving];
    move(place, (target - values[leaving]) / entries[place]);
    values[leaving] = target;
    basic[row] = nonbasic[place];
    nonbasic[place] = leaving;

    double inverse = 1 / entries[place];
    entries[place] = -1;
    int count = 0;
    lengths[row] = 1;
    for (int other = 0; other < columnCount; other++) {
      entries[other] = Math.abs(entries[other]) < NOISE ? 0 : -entries[other] * inverse;
      if (entries[other] != 0) {
        nonzeros[count++] = other;
        lengths[row] += entries[other] * entries[other];
      }
    }
    for (int other = 0; other < basic.length; other++) {
      if (other != row && tableau[other][place] != 0) {
        lengths[other] =
            Math.max(1, lengths[other] + substitute(tableau[other], entries, place, count));
      }
    }
    substitute(reducedCosts, entries, place, count);
    work += 2L * columnCount + 2L * basic.length;
  }

  /**
   * Replaces a variable in a row by the pivot row, and returns the change of its squared length.
   */
  private double substitute(double[] target, double[] entries, int place, int count) {
    double factor = target[place];
    target[place] = 0;
    double change = -factor * factor;
    for (int i = 0; i < count && Math.abs(factor) >= NOISE; i++) {
      int other = nonzeros[i];
      double before = target[other];
      target[other] = before + factor * entries[other];
      change += target[other] * target[other] - before * before;
    }
    work += count + count / 2;
    return change;
  }
}
