package dev.csp.internal.base;

import java.util.Arrays;

/**
 * The assignment problem, by shortest augmenting paths with potentials (Tomizawa, 1971; Jonker and
 * Volgenant, 1987). It takes time in the square of the rows times the columns at worst.
 */
public final class CheapestMatching {
  private static final int FREE = -1;

  private final double[][] costs;
  private final int[] columns;
  private final int[] rows;

  /** Each matched row is cheapest in its own column, once these are taken off. */
  private final double[] potentials;

  private long steps;

  /** Takes finite costs, with at least one row and at least as many columns. */
  public CheapestMatching(double[][] costs) {
    this.costs = costs;
    columns = new int[costs.length];
    rows = new int[costs[0].length];
    potentials = new double[rows.length];
    Arrays.fill(rows, FREE);
    for (int row = 0; row < costs.length; row++) {
      match(row);
    }
  }

  public int columnOf(int row) {
    return columns[row];
  }

  /** How many costs it has looked at. */
  public long steps() {
    return steps;
  }

  /** Dijkstra's method from a new row to the nearest free column. */
  private void match(int start) {
    double[] distances = new double[rows.length];
    int[] via = new int[rows.length];
    boolean[] isSettled = new boolean[rows.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    int nearest = FREE;
    for (int row = start; row != FREE; row = rows[nearest]) {
      double base =
          row == start ? 0 : distances[nearest] - (costs[row][nearest] - potentials[nearest]);
      nearest = FREE;
      for (int column = 0; column < rows.length; column++) {
        if (!isSettled[column]) {
          double distance = base + costs[row][column] - potentials[column];
          if (distance < distances[column]) {
            distances[column] = distance;
            via[column] = row;
          }
          nearest = (nearest == FREE || distances[column] < distances[nearest]) ? column : nearest;
        }
      }
      isSettled[nearest] = true;
      steps += rows.length;
    }
    for (int column = 0; column < rows.length; column++) {
      potentials[column] += isSettled[column] ? distances[column] - distances[nearest] : 0;
    }
    for (int column = nearest; column != FREE; ) {
      int row = via[column];
      int left = row == start ? FREE : columns[row];
      rows[column] = row;
      columns[row] = column;
      column = left;
    }
  }
}
