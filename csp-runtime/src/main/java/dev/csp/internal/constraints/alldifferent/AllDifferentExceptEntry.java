package dev.csp.internal.constraints.alldifferent;

import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import java.util.List;

/** The entry of {@link AllDifferentExcept}. */
public final class AllDifferentExceptEntry extends Entry<AllDifferentExcept> {
  public AllDifferentExceptEntry() {
    super(
        AllDifferentExcept.class,
        Signature.constraint(
            "allDifferentExcept",
            Signature.Typing.ONE_TYPE,
            Signature.Kind.LIST.named("list"),
            Signature.Kind.NUMBER.named("ignored")));
  }

  @Override
  public Global create(List<Argument> arguments) {
    return new AllDifferentExcept(arguments.get(0).length(), arguments.get(1).numbers()[0]);
  }

  @Override
  public List<String> flatZincNames() {
    return List.of("csp_all_different_except");
  }

  @Override
  public String miniZincLibrary() {
    return """
        %%% fzn_alldifferent_except.mzn
        predicate csp_all_different_except(array[int] of var int: x, int: ignored);
        predicate fzn_alldifferent_except(array[int] of var int: x, set of int: S) =
          if card(S) = 1 then csp_all_different_except(x, min(S))
          else forall (i, j in index_set(x) where i < j) (x[i] in S \\/ x[i] != x[j]) endif;
        """;
  }
}
