package dev.csp.internal.constraints.count;

import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import java.util.List;

/** The entry of {@link NValue}. */
public final class NValueEntry extends Entry<NValue> {
  public NValueEntry() {
    super(
        NValue.class,
        Signature.function("nValue", Signature.Typing.ONE_TYPE, Signature.Kind.LIST.named("list")));
  }

  @Override
  public Global create(List<Argument> arguments) {
    return new NValue(arguments.get(0).length());
  }

  @Override
  public List<String> flatZincNames() {
    return List.of("csp_nvalue");
  }

  @Override
  public String miniZincLibrary() {
    return """
        %%% fzn_nvalue.mzn
        predicate csp_nvalue(array[int] of var int: x, var int: n);
        predicate fzn_nvalue(var int: n, array[int] of var int: x) = csp_nvalue(x, n);
        """;
  }
}
