package com.acme;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Var;

/** The number of its solutions tells which JDK has run it. */
public class Pick {
  static final int LIMIT = Integer.getInteger("jdk.number", 0);

  @Var
  @Domain(min = 0, max = 99)
  int x;

  @Constraint
  boolean isBelow() {
    return x < LIMIT;
  }
}
