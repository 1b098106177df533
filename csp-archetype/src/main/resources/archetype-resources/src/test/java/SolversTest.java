package $package;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class SolversTest {
  @Test
  void threeVansTakeAllParcels() {
    Packing plan = PackingSolver.solve().orElseThrow().toModel();

    assertTrue(plan.noVanIsOverloaded());
    assertEquals(3, plan.vansInUse());
  }

  @Test
  void sixQueensHaveFourPlacements() {
    assertEquals(4, QueensSolver.builder().n(6).build().solveAll().size());
  }
}
