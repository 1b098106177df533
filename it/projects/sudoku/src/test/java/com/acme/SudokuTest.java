package com.acme;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.acme_labs.RisingPairSolver;
import dev.csp.ModelException;
import org.junit.jupiter.api.Test;

class SudokuTest {
  @Test
  void solveAllFindsEveryGrid() {
    assertEquals(288, SudokuSolver.solveAll().size());
  }

  @Test
  void cluesAreGivenAtRunTime() {
    int[][] clues = {{1, 2, 3, 4}, {3, 4, 1, 2}, {2, 1, 0, 0}, {0, 0, 0, 0}};
    var solutions = SudokuSolver.builder().clue(clues).build().solveAll();

    assertEquals(1, solutions.size());
    assertArrayEquals(new int[] {4, 3, 2, 1}, solutions.get(0).cell()[3]);
  }

  @Test
  void cluesOfTheWrongSizeFailAtBuild() {
    assertThrows(ModelException.class, SudokuSolver.builder().clue(new int[3][4])::build);
  }

  @Test
  void modelAtTheTopOfTheTestFolderIsInTheGroupsPackage() {
    assertEquals(3, RisingPairSolver.count().intValue());
  }
}
