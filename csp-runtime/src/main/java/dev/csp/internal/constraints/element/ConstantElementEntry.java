package dev.csp.internal.constraints.element;

import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.fd.propagation.CompiledPredicate;
import dev.csp.internal.fd.state.Form;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.ConstantElement;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import java.util.List;

/** The entry of {@link ConstantElement}, which the languages write as an index into data. */
public final class ConstantElementEntry extends Entry<ConstantElement> {
  /** The propagator scans the index at each change, so a wider one is left to bounds. */
  private static final int MAX_INDEX_SPAN = 1 << 12;

  public ConstantElementEntry() {
    super(
        ConstantElement.class,
        Signature.function(
            "constantElement",
            Signature.Typing.ANY,
            Signature.Kind.VALUE.named("index"),
            Signature.Kind.NUMBERS.named("choices"),
            Signature.Kind.NUMBER.named("first")));
  }

  @Override
  public Global create(List<Argument> arguments) {
    return new ConstantElement(arguments.get(2).numbers()[0], arguments.get(1).numbers());
  }

  @Override
  public boolean hasOwnSyntax() {
    return true;
  }

  @Override
  public boolean define(Lowering lowering, int result, ConstantElement data, List<Term> operands) {
    int index = lowering.variablesFor(operands)[0];
    lowering.postings.propagators.add(
        layout ->
            (layout.form(index) != Form.BOUNDS && layout.domain(index).span() <= MAX_INDEX_SPAN)
                ? new ConstantElementPropagator(data, index, result)
                : new CompiledPredicate(data, new int[] {index, result}, new long[2], true));
    return true;
  }

  @Override
  public boolean define(Encoder encoder, int result, ConstantElement data, List<Term> operands) {
    Options options = Options.of(encoder, data.element(), operands.get(0));
    long[] values = new long[options.places().length];
    for (int i = 0; i < values.length; i++) {
      values[i] = data.at(data.element().first() + options.places()[i]);
    }
    encoder.tables.select(result, options.literals(), values);
    return true;
  }
}
