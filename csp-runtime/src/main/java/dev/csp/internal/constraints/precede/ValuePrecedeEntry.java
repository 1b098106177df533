package dev.csp.internal.constraints.precede;

import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import java.util.List;
import java.util.stream.LongStream;

/** The entry of {@link ValuePrecede}. */
public final class ValuePrecedeEntry extends Entry<ValuePrecede> {
  public ValuePrecedeEntry() {
    super(
        ValuePrecede.class,
        Signature.constraint(
            "valuePrecede",
            Signature.Typing.ONE_TYPE,
            Signature.Kind.LIST.named("list"),
            Signature.Kind.NUMBERS.named("values")));
  }

  @Override
  public Global create(List<Argument> arguments) {
    return new ValuePrecede(
        arguments.get(0).length(), LongStream.of(arguments.get(1).numbers()).boxed().toList());
  }

  @Override
  public List<String> flatZincNames() {
    return List.of("csp_value_precede");
  }

  @Override
  public String miniZincLibrary() {
    return """
        %%% csp_value_precede.mzn
        predicate csp_value_precede(array[int] of var int: x, array[int] of int: chain);
        %%% fzn_value_precede_int.mzn
        include "csp_value_precede.mzn";
        predicate fzn_value_precede_int(int: s, int: t, array[int] of var int: x) = csp_value_precede(x, [s, t]);
        %%% fzn_value_precede_chain_int.mzn
        include "csp_value_precede.mzn";
        predicate fzn_value_precede_chain_int(array[int] of int: T, array[int] of var int: X) = csp_value_precede(X, T);
        %%% fzn_seq_precede_chain_int.mzn
        include "csp_value_precede.mzn";
        predicate fzn_seq_precede_chain_int(array[int] of var int: X) =
          if length(X) = 0 then true else csp_value_precede(X, [value | value in 1..ub_array(X)]) endif;
        """;
  }

  /** For each link, a literal at each place says that the earlier value has not yet come. */
  @Override
  public boolean imply(Encoder encoder, long guard, ValuePrecede order, List<Term> operands) {
    int[] list = encoder.variablesFor(operands);
    for (int link = 1; link < order.chain().size(); link++) {
      long isAwaited = guard;
      for (int variable : list) {
        encoder.engine.addClause(
            BoundLiteral.not(isAwaited),
            BoundLiteral.not(encoder.literals.equal(variable, order.chain().get(link))));
        long comes = encoder.literals.equal(variable, order.chain().get(link - 1));
        if (!encoder.engine.trail.isFalse(comes)) {
          long still = encoder.literals.newLiteral();
          encoder.engine.addClause(BoundLiteral.not(isAwaited), comes, still);
          isAwaited = still;
        }
      }
    }
    return true;
  }
}
