package dev.csp.spark.internal;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Constraints;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;

/** One queen in each column; no two share a row or a diagonal. */
class Queens {
  @Param int n = 8;

  @Var(size = "n")
  @Domain("0..n-1")
  int[] row;

  @Constraint
  boolean rowsDiffer() {
    return Constraints.allDifferent(row);
  }

  @Constraint
  boolean diagonalsAreFree() {
    for (int i = 0; i < n; i++)
      for (int j = i + 1; j < n; j++) if (Math.abs(row[i] - row[j]) == j - i) return false;
    return true;
  }
}
