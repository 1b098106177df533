package dev.csp.internal.solve;

import dev.csp.internal.base.Partition;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Constraints;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Definitions;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A built network as plain lists. The visible variables come first. */
public record BuiltModel(Network network, List<Term> constraints) {
  /**
   * Builds a definition's network.
   *
   * @throws ModelFault if the model and its data do not go together
   */
  public static BuiltModel of(Definition definition, Network network) {
    List<Term> constraints = new ArrayList<>();
    network.locate(() -> definition.define(network, new Constraints(constraints::add)));
    Definitions definitions = network.definitions();
    Objective objective = network.objective();
    if (constraints.removeIf(constraint -> definitions.variableDefinedBy(constraint) >= 0)) {
      constraints.replaceAll(constraint -> definitions.inline(constraint, network.deadline()));
      if (objective != null) {
        network.optimise(objective.with(definitions.inline(objective.term(), network.deadline())));
      }
    }
    return new BuiltModel(network, constraints);
  }

  /** The variables of a term, rising. */
  public static int[] scopeOf(Term term) {
    return variablesIn(term).distinct().sorted().toArray();
  }

  /**
   * The same network with each group of hidden variables and its constraints replaced by a table.
   */
  public BuiltModel withoutHidden() {
    int visible = network.visibleCount();
    Partition groups = new Partition();
    for (Term constraint : constraints) {
      int[] scope = scopeOf(constraint);
      IntStream.of(scope)
          .filter(variable -> variable >= visible)
          .forEach(variable -> groups.join(variable, scope[scope.length - 1]));
    }
    List<Term> kept = new ArrayList<>();
    Map<Integer, List<Term>> hidden = new TreeMap<>();
    for (Term constraint : constraints) {
      int last = variablesIn(constraint).max().orElse(-1);
      (last < visible ? kept : hidden.computeIfAbsent(groups.root(last), root -> new ArrayList<>()))
          .add(constraint);
    }
    hidden
        .values()
        .forEach(group -> kept.add(new Enumeration(network, Aggregation.ALL.of(group)).asTable()));
    return new BuiltModel(network, kept);
  }

  private static IntStream variablesIn(Term term) {
    IntStream.Builder found = IntStream.builder();
    collect(term, found);
    return found.build();
  }

  private static void collect(Term term, IntStream.Builder found) {
    if (term instanceof Term.Variable variable) {
      found.add(variable.index());
    }
    term.operands().forEach(operand -> collect(operand, found));
  }
}
