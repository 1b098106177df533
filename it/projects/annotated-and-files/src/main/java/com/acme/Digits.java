package com.acme;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Var;
import java.util.Arrays;
import java.util.List;

/** Its method is lifted, and reads private members of a package that is not open. */
class Digits {
  private record Bound(int most) {}

  private final List<Bound> bounds = List.of(new Bound(4));

  @Var(size = "3")
  @Domain("0..4")
  int[] digit;

  @Constraint
  boolean differAndAreSmall() {
    return Arrays.stream(digit).filter(each -> each < bounds.get(0).most()).distinct().count() == 3;
  }
}
