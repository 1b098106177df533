package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ModuleTest {
  @Test
  void classOnTheModulePathIsLifted() {
    System.setProperty("csp.strict", "true");

    assertEquals("com.acme.puzzles", Digits.class.getModule().getName());
    assertEquals(24, DigitsSolver.count().intValue());
  }
}
