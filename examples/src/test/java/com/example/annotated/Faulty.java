package com.example.annotated;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Var;

/** A model whose own code throws. */
class Faulty {
  @Var boolean open;

  @Constraint
  boolean isChecked() {
    if (open) {
      throw new IllegalStateException("open");
    }
    return false;
  }
}
