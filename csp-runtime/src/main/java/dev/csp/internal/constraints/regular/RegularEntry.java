package dev.csp.internal.constraints.regular;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.fd.propagation.GlobalPropagator;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import java.util.List;

/** The entry of {@link Regular}. */
public final class RegularEntry extends Entry<Regular> {
  public RegularEntry() {
    super(
        Regular.class,
        Signature.constraint(
            "regular",
            Signature.Typing.ANY,
            Signature.Kind.LIST.named("list"),
            Signature.Kind.ROWS.named("transitions"),
            Signature.Kind.NUMBER.named("start"),
            Signature.Kind.NUMBERS.named("accepting")));
  }

  @Override
  public Global create(List<Argument> arguments) {
    if (!arguments.get(1).hasRowsOf(3)) {
      throw new ModelFault(
          "each transition of regular must have 3 values: a state, a value and the next state");
    }
    return new Regular(
        arguments.get(0).length(),
        arguments.get(1).numbers(),
        arguments.get(2).numbers()[0],
        arguments.get(3).numbers());
  }

  @Override
  public List<String> flatZincNames() {
    return List.of("csp_regular");
  }

  @Override
  public String miniZincLibrary() {
    String files =
        """
        %%% fzn_NAME_reif.mzn
        include "csp_regular.mzn";
        predicate fzn_NAME_reif(array[int] of var int: x, int: Q, TYPE: S, array[int, int] of int: d, int: q0, set of int: F,
          var bool: holds) = csp_regular_reif(x, csp_transitions(d), q0, [q | q in F], holds);
        %%% fzn_NAME.mzn
        include "csp_regular.mzn";
        predicate fzn_NAME(array[int] of var int: x, int: Q, TYPE: S, array[int, int] of int: d, int: q0, set of int: F) =
          csp_regular(x, csp_transitions(d), q0, [q | q in F]);
        """;
    return """
        %%% csp_regular.mzn
        predicate csp_regular(array[int] of var int: x, array[int] of int: transitions, int: start, array[int] of int: accepting);
        predicate csp_regular_reif(array[int] of var int: x, array[int] of int: transitions, int: start,
          array[int] of int: accepting, var bool: holds);
        % MiniZinc's state 0 always fails, as a missing transition does here.
        function array[int] of int: csp_transitions(array[int, int] of int: d) =
          [[q, s, d[q, s]][k] | q in index_set_1of2(d), s in index_set_2of2(d) where d[q, s] != 0, k in 1..3];
        """
        + files.replace("NAME", "regular").replace("TYPE", "int")
        + files.replace("NAME", "regular_set").replace("TYPE", "set of int")
        + """
        % MiniZinc declares this older name beside the file, and from 2.8 on refuses it without a body.
        predicate fzn_regular(array[int] of var int: x, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F) =
          fzn_regular_set(x, Q, S, d, q0, F);
        """;
  }

  @Override
  public boolean require(Lowering lowering, Regular regular, List<Term> operands) {
    return define(lowering, GlobalPropagator.HOLDS, regular, operands);
  }

  @Override
  public boolean define(Lowering lowering, int result, Regular regular, List<Term> operands) {
    lowering.postings.add(new RegularPropagator(regular, lowering.variablesFor(operands), result));
    return true;
  }

  @Override
  public boolean imply(Encoder encoder, long guard, Regular regular, List<Term> operands) {
    new LayeredGraph(encoder, regular, encoder.variablesFor(operands)).post(guard);
    return true;
  }
}
