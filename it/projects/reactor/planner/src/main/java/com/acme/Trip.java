package com.acme;

import com.acme.towns.Town;
import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Var;
import java.util.List;

public class Trip {
  static final List<Town> TOWNS = Town.all();

  @Var
  @Domain(min = 0, max = 2)
  int goal;

  @Constraint
  boolean hasAccent() {
    String name = TOWNS.get(goal).getName();
    return name.equals("Genève") || name.equals("Zürich");
  }
}
