package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

final class ModuleTest {
  @Test
  void solvesOnTheModulePath() {
    assertEquals("dev.csp.runtime", dev.csp.Solver.class.getModule().getName());
    assertEquals(3, PairSolver.solveAll().size());
  }
}
