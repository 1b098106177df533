package dev.csp.internal.constraints.precede;

import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import java.util.List;

/** The entry of {@link Increasing}, which the languages have among their functions of a list. */
public final class IncreasingEntry extends Entry<Increasing> {
  public IncreasingEntry() {
    super(
        Increasing.class,
        Signature.constraint(
            "increasing", Signature.Typing.ONE_TYPE, Signature.Kind.LIST.named("list")));
  }

  @Override
  public Global create(List<Argument> arguments) {
    return new Increasing(arguments.get(0).length());
  }

  @Override
  public boolean hasOwnSyntax() {
    return true;
  }

  @Override
  public List<String> flatZincNames() {
    return List.of("fzn_increasing_int", "fzn_increasing_bool");
  }

  @Override
  public String miniZincLibrary() {
    String file =
        """
        %%% fzn_increasing_TYPE.mzn
        predicate fzn_increasing_TYPE(array[int] of var TYPE: x);
        """;
    return file.replace("TYPE", "int") + file.replace("TYPE", "bool");
  }
}
