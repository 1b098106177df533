package dev.csp.internal.solve;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A model with no constraint over more than two variables. An alldiff becomes its pairs. Any other
 * such constraint gets a hidden variable that picks one of its allowed combinations, and that the
 * others decide (the hidden-variable encoding).
 */
public final class BinaryEncoding extends DerivedModel {
  public BinaryEncoding(Definition model) {
    super(model);
  }

  @Override
  public void define(Network network, Terms constraints) {
    BuiltModel flat = BuiltModel.of(model, network);
    network.at(0, 0);
    if (network.hasDigits()) {
      throw new ModelFault("the model has values past 32 bits, which this form cannot hold");
    }
    List<Term> visible = flat.withoutHidden().constraints();
    network.dropHiddenVariables();
    network.dropLabellings();
    requireVisibleObjective(network);
    visible.forEach(constraint -> encode(constraint, network, constraints));
  }

  /** Checks that the objective can do without the hidden variables. */
  public static void requireVisibleObjective(Network network) {
    Objective objective = network.objective();
    if (objective != null
        && IntStream.of(BuiltModel.scopeOf(objective.term()))
            .anyMatch(variable -> variable >= network.visibleCount())) {
      throw new ModelFault(
          "the objective depends on variables that are not output, which this form cannot hold");
    }
  }

  private static void encode(Term constraint, Network network, Terms constraints) {
    List<Term> operands = constraint.operands();
    if (constraint instanceof Term.Aggregate aggregate
        && aggregate.aggregation() == Aggregation.ALL_DIFFERENT) {
      for (int i = 0; i < operands.size(); i++) {
        for (int j = i + 1; j < operands.size(); j++) {
          network.deadline().tick();
          encode(operands.get(i).notEqualTo(operands.get(j)), network, constraints);
        }
      }
    } else if (BuiltModel.scopeOf(constraint).length <= 2) {
      constraints.add(constraint);
    } else {
      Enumeration enumeration = new Enumeration(network, constraint);
      List<int[]> rows = enumeration.rows();
      Term choice =
          network
              .hiddenVariables(
                  Dimensions.of("choice"), Domain.range(0, rows.size() - 1), constraints)
              .at();
      for (int column = 0; column < enumeration.scope.length; column++) {
        int[] pairs = new int[2 * rows.size()];
        for (int row = 0; row < rows.size(); row++) {
          pairs[2 * row] = row;
          pairs[2 * row + 1] = rows.get(row)[column];
        }
        constraints.add(
            Term.apply(
                new Table(2, rows.size(), pairs, 0),
                choice,
                new Term.Variable(enumeration.scope[column])));
      }
    }
  }
}
