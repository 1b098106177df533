package com.example;

import static com.example.WardSolver.Shift.EARLY;
import static com.example.WardSolver.Shift.LATE;
import static com.example.WardSolver.Shift.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.csp.ModelException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WardTest {
  private static WardSolver.Builder ward() {
    return WardSolver.builder()
        .nurse(List.of("Nurse A", "Nurse B"))
        .day(List.of("Mon", "Tue"))
        .maxShifts(Map.of("Nurse A", 1, "Nurse B", 1))
        .senior(new boolean[] {true, true})
        .away(Map.of("Nurse A", Set.of("Mon"), "Nurse B", Set.of()))
        .need(Map.of("Mon", Map.of(LATE, 1), "Tue", Map.of(EARLY, 1)));
  }

  @Test
  void arraysAreGivenAndReadByLabel() {
    WardSolver.Solution plan = ward().build().solve().orElseThrow();
    WardSolver.Shift monday = plan.duty("Nurse B", "Mon");

    assertEquals(LATE, monday);
    assertEquals(List.of(OFF, EARLY), List.of(plan.duty()[0]));
  }

  @Test
  void wrongLabelIsNamedWithTheNearestRightOne() {
    WardSolver.Solution plan = ward().build().solve().orElseThrow();

    for (ModelException wrong :
        List.of(
            assertThrows(ModelException.class, () -> plan.duty("Nurse A", "Teu")),
            assertThrows(
                ModelException.class,
                () -> ward().wish(Map.of("Nurse A", Map.of("Teu", 1))).build()),
            assertThrows(
                ModelException.class, () -> ward().away(Map.of("Nurse A", Set.of("Teu"))).build()),
            assertThrows(
                ModelException.class,
                () -> ward().build().fix("duty[Nurse A, Teu]", OFF).solve()))) {
      assertTrue(wrong.getMessage().contains("'Teu'; did you mean 'Tue'?"), wrong.getMessage());
    }
  }

  @Test
  void earlierPlanIsMatchedByLabel() {
    WardSolver.Solution plan = ward().build().solve().orElseThrow();

    assertEquals(
        List.of(), ward().nurse(List.of("Nurse B", "Nurse A")).build().score(plan).broken());
  }
}
