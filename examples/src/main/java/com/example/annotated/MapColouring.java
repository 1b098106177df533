package com.example.annotated;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;

/** Colours regions so that no border has the same colour on both sides. */
class MapColouring {
  enum Colour {
    RED,
    GREEN,
    BLUE
  }

  @Param int regions = 4;
  @Param int[][] borders = {{0, 1}, {0, 2}, {1, 2}, {2, 3}};

  @Var(size = "regions")
  Colour[] colour;

  @Constraint
  boolean neighboursDiffer() {
    for (int[] border : borders) {
      if (colour[border[0]] == colour[border[1]]) return false;
    }
    return true;
  }
}
