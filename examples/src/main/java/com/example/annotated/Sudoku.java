package com.example.annotated;

import static dev.csp.annotations.Constraints.allDifferent;
import static dev.csp.annotations.Constraints.block;
import static dev.csp.annotations.Constraints.column;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;

/** A sudoku whose clues arrive at run time; 0 is an empty cell. */
class Sudoku {
  @Param int[][] clue = new int[9][9];

  @Var
  @Domain(min = 1, max = 9)
  int[][] cell = new int[9][9];

  @Constraint
  boolean keepsTheClues() {
    for (int r = 0; r < 9; r++) {
      for (int c = 0; c < 9; c++) {
        if (clue[r][c] != 0 && cell[r][c] != clue[r][c]) return false;
      }
    }
    return true;
  }

  @Constraint
  boolean repeatsNoDigit() {
    for (int i = 0; i < 9; i++) {
      if (!allDifferent(cell[i]) || !allDifferent(column(cell, i))) return false;
      if (!allDifferent(block(cell, i / 3 * 3, i % 3 * 3, 3, 3))) return false;
    }
    return true;
  }
}
