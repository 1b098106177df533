package dev.csp.internal.constraints;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;

/** Constraints that are nothing but numbers. A variable is named by its place in a solution. */
public enum PackedConstraints {
  /** For each variable from the first on, its lowest and its highest value. */
  RANGES,

  /** For each table: two variables, the number of allowed pairs, and those pairs. */
  TABLES,

  /** For each clause: its variables counted from 1, negative where negated, and then 0. */
  CLAUSES,
  /** See {@link ProgramReader}. */
  PROGRAM;

  public void addTo(Network network, Terms constraints, int[] data) {
    switch (this) {
      case RANGES -> {
        for (int at = 0; at < data.length; at += 2) {
          constraints.add(new Term.Variable(at / 2).in(Domain.range(data[at], data[at + 1])));
        }
      }
      case TABLES -> {
        for (int at = 0; at < data.length; at += 3 + 2 * data[at + 2]) {
          constraints.add(
              Term.apply(
                  new Table(2, data[at + 2], data, at + 3),
                  new Term.Variable(data[at]),
                  new Term.Variable(data[at + 1])));
        }
      }
      case PROGRAM -> ProgramReader.run(data, network, constraints);
      case CLAUSES -> addClauses(constraints, data);
    }
  }

  private static void addClauses(Terms constraints, int[] literals) {
    Terms clause = new Terms();
    for (int literal : literals) {
      if (literal == 0) {
        constraints.add(clause.any());
        clause = new Terms();
      } else {
        Term variable = new Term.Variable(Math.abs(literal) - 1);
        clause.add(literal > 0 ? variable : Term.apply(Operator.NOT, variable));
      }
    }
  }
}
