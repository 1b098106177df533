package dev.csp.internal.constraints.circuit;

import dev.csp.internal.base.Domain;
import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import java.util.List;

/** The entry of {@link Circuit}, through all places or through some. */
public final class CircuitEntry extends Entry<Circuit> {
  private final boolean isOptional;

  public CircuitEntry(boolean isOptional) {
    super(
        Circuit.class,
        Signature.constraint(
            isOptional ? "subcircuit" : "circuit",
            Signature.Typing.NUMBERS,
            Signature.Kind.INDEXED_LIST.named("next")));
    this.isOptional = isOptional;
  }

  @Override
  public Global create(List<Argument> arguments) {
    return new Circuit(arguments.get(0).length(), arguments.get(0).first(), isOptional);
  }

  @Override
  public List<String> flatZincNames() {
    return List.of(isOptional ? "csp_subcircuit" : "csp_circuit");
  }

  @Override
  public String miniZincLibrary() {
    if (isOptional) {
      return """
          %%% fzn_subcircuit.mzn
          predicate csp_subcircuit(array[int] of var int: next, int: first);
          predicate fzn_subcircuit(array[int] of var int: next) =
            if length(next) = 0 then true else csp_subcircuit(next, min(index_set(next))) endif;
          """;
    }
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
    lowering.postings.add(
        circuit.isOptional()
            ? new SubcircuitPropagator(circuit, successors)
            : new CircuitPropagator(circuit, successors));
    return true;
  }

  @Override
  public boolean imply(Encoder encoder, long guard, Circuit circuit, List<Term> operands) {
    int[] successors = encoder.variablesFor(operands);
    long[][] arcs = new long[successors.length][successors.length];
    for (int from = 0; from < successors.length; from++) {
      long own = circuit.first() + from;
      boolean mayStay = circuit.isOptional() || circuit.length() == 1;
      Domain barred = mayStay ? Domain.EMPTY : Domain.range(own, own);
      encoder.literals.confine(
          guard, successors[from], circuit.places().intersect(barred.complement()));
      for (int to = 0; to < successors.length; to++) {
        arcs[from][to] = encoder.literals.equal(successors[from], circuit.first() + to);
      }
    }
    encoder.engine.add(new Subtours(encoder.engine, guard, successors, circuit.first(), arcs));
    encoder.imply(guard, Aggregation.ALL_DIFFERENT.of(operands));
    return true;
  }
}
