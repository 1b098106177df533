package dev.csp.internal.constraints.count;

import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import dev.csp.internal.presolve.Rule;
import java.util.List;
import java.util.Map;

/** The entry of {@link Count}. */
public final class CountEntry extends Entry<Count> {
  public CountEntry() {
    super(
        Count.class,
        Signature.function(
            "count",
            Signature.Typing.ONE_TYPE,
            Signature.Kind.LIST.named("list"),
            Signature.Kind.VALUE.named("value")));
  }

  @Override
  public Global create(List<Argument> arguments) {
    return new Count(arguments.get(0).length());
  }

  @Override
  public List<String> flatZincNames() {
    return List.of("fzn_count_eq");
  }

  @Override
  public String miniZincLibrary() {
    String equal =
        """
        %%% fzn_count_eq.mzn
        predicate fzn_count_eq(array[int] of var int: x, var int: value, var int: times);
        """;
    String other =
        """
        %%% fzn_count_SUFFIX.mzn
        include "fzn_count_eq.mzn";
        predicate fzn_count_SUFFIX(array[int] of var int: x, var int: value, var int: bound) =
          let { var 0..length(x): times } in fzn_count_eq(x, value, times) /\\ bound RELATION times;
        """;
    StringBuilder files = new StringBuilder(equal);
    Map.of("leq", "<=", "lt", "<", "geq", ">=", "gt", ">", "neq", "!=")
        .forEach(
            (suffix, relation) ->
                files.append(other.replace("SUFFIX", suffix).replace("RELATION", relation)));
    return files.toString();
  }

  @Override
  public List<Rule> rules() {
    return List.of(new CountTotals());
  }

  @Override
  public boolean define(Lowering lowering, int result, Count count, List<Term> operands) {
    boolean isValueKnown = operands.get(count.length()).isConstant();
    if (isValueKnown) {
      lowering.postings.add(new CountPropagator(count, lowering.variablesFor(operands), result));
    }
    return isValueKnown;
  }
}
