package com.example.annotated;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Minimize;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;
import java.util.Arrays;

/** Loads some parcels into as few vans as possible. */
class Packing {
  @Param int[] kilos = {420, 380, 350, 300, 270, 250};
  @Param int limit = 700;

  @Var(size = "kilos.length")
  @Domain("0..kilos.length - 1")
  int[] van;

  @Constraint
  boolean noVanIsOverloaded() {
    int[] load = new int[kilos.length];
    for (int i = 0; i < van.length; i++) load[van[i]] += kilos[i];
    return Arrays.stream(load).allMatch(total -> total <= limit);
  }

  @Minimize
  long vansInUse() {
    return Arrays.stream(van).distinct().count();
  }
}
