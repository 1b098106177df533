package dev.csp.internal.constraints.count;

import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import java.util.List;
import java.util.stream.LongStream;

/** The entry of {@link Cardinality}. */
public final class CardinalityEntry extends Entry<Cardinality> {
  public CardinalityEntry() {
    super(
        Cardinality.class,
        Signature.constraint(
            "cardinality",
            Signature.Typing.ANY,
            Signature.Kind.LIST.named("list"),
            Signature.Kind.NUMBERS.named("values"),
            Signature.Kind.LIST.named("counts")));
  }

  @Override
  public Global create(List<Argument> arguments) {
    long[] values = arguments.get(1).numbers();
    commonLength("value that is counted", values.length, arguments.get(2).length());
    return new Cardinality(arguments.get(0).length(), LongStream.of(values).boxed().toList());
  }

  @Override
  public List<String> flatZincNames() {
    return List.of("fzn_global_cardinality");
  }

  @Override
  public String miniZincLibrary() {
    return """
        %%% fzn_global_cardinality.mzn
        predicate fzn_global_cardinality(array[int] of var int: x, array[int] of int: cover, array[int] of var int: counts);
        """;
  }
}
