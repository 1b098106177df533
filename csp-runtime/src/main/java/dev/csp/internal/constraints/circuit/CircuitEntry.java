package dev.csp.internal.constraints.circuit;

import dev.csp.internal.base.Domain;
import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.lcg.encoding.Literals;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.List;

/** The entry of {@link Circuit}. */
public final class CircuitEntry extends Entry<Circuit> {
  public CircuitEntry() {
    super(
        Circuit.class,
        Signature.constraint(
            "circuit", Signature.Typing.NUMBERS, Signature.Kind.INDEXED_LIST.named("next")));
  }

  @Override
  public Global create(List<Argument> arguments) {
    return new Circuit(arguments.get(0).length(), arguments.get(0).first());
  }

  @Override
  public List<String> flatZincNames() {
    return List.of("csp_circuit");
  }

  @Override
  public String miniZincLibrary() {
    return """
        %%% fzn_circuit.mzn
        predicate csp_circuit(array[int] of var int: next, int: first);
        % In MiniZinc no place is its own successor, even if it is the only one.
        predicate fzn_circuit(array[int] of var int: next) =
          if length(next) < 2 then length(next) = 0 else csp_circuit(next, min(index_set(next))) endif;
        %%% fzn_circuit_reif.mzn
        predicate csp_circuit_reif(array[int] of var int: next, int: first, var bool: holds);
        predicate fzn_circuit_reif(array[int] of var int: next, var bool: holds) =
          if length(next) < 2 then holds = (length(next) = 0)
          else csp_circuit_reif(next, min(index_set(next)), holds) endif;
        """;
  }

  @Override
  public boolean require(Lowering lowering, Circuit circuit, List<Term> operands) {
    int[] successors = lowering.variablesFor(operands);
    for (int successor : successors) {
      lowering.variables.restrict(successor, circuit.places());
    }
    lowering.require(Aggregation.ALL_DIFFERENT.of(operands));
    lowering.postings.add(new CircuitPropagator(circuit, successors));
    return true;
  }

  /**
   * Each step but the one home goes to a later position, so the difference edges find every subtour
   * as a cycle (Miller, Tucker and Zemlin, 1960).
   */
  @Override
  public boolean imply(Encoder encoder, long guard, Circuit circuit, List<Term> operands) {
    Literals literals = encoder.literals;
    int[] successors = encoder.variablesFor(operands);
    int[] positions = new int[successors.length];
    Arrays.setAll(positions, place -> literals.newVariable(0, circuit.length() - 1));
    for (int from = 0; from < successors.length; from++) {
      long own = circuit.first() + from;
      Domain barred = circuit.length() > 1 ? Domain.range(own, own) : Domain.EMPTY;
      literals.confine(guard, successors[from], circuit.places().intersect(barred.complement()));
      for (int to = 1; to < successors.length; to++) {
        long step = literals.equal(successors[from], circuit.first() + to);
        if (to != from && step != BoundLiteral.FALSE) {
          long taken = guard == BoundLiteral.TRUE ? step : literals.newLiteral();
          encoder.engine.addClause(BoundLiteral.not(guard), BoundLiteral.not(step), taken);
          encoder.engine.addEdge(taken, 2 * positions[from], 2 * positions[to], 1);
        }
      }
    }
    encoder.imply(guard, Aggregation.ALL_DIFFERENT.of(operands));
    return true;
  }
}
