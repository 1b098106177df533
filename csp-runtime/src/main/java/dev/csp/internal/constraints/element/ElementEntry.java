package dev.csp.internal.constraints.element;

import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.LowestChoice;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.List;

/** The entry of {@link Element}, which the languages write as an index. */
public final class ElementEntry extends Entry<Element> {
  public ElementEntry() {
    super(
        Element.class,
        Signature.function(
            "element",
            Signature.Typing.ANY,
            Signature.Kind.VALUE.named("index"),
            Signature.Kind.INDEXED_LIST.named("choices")));
  }

  @Override
  public Global create(List<Argument> arguments) {
    return new Element(arguments.get(1).length(), arguments.get(1).first());
  }

  @Override
  public boolean hasOwnSyntax() {
    return true;
  }

  @Override
  public boolean define(Lowering lowering, int result, Element element, List<Term> operands) {
    lowering.postings.add(new ElementPropagator(element, lowering.variablesFor(operands), result));
    return true;
  }

  @Override
  public boolean define(Encoder encoder, int result, Element element, List<Term> operands) {
    int[] arguments = encoder.variablesFor(operands);
    int[] choices = Arrays.copyOfRange(arguments, 1, arguments.length);
    long[] options = optionsOf(encoder, element, arguments[0]);
    for (int i = 0; i < options.length; i++) {
      encoder.literals.equate(options[i], result, choices[i]);
    }
    for (int sign = 0; sign < 2; sign++) {
      int[] views = BoundLiteral.viewsOf(choices, sign);
      encoder.engine.add(new LowestChoice(encoder.engine, 2 * result + sign, options, views));
    }
    return true;
  }

  /** For each choice, the literal that the index picks it. An index outside picks the nearest. */
  static long[] optionsOf(Encoder encoder, Element element, int index) {
    int last = element.length() - 1;
    if (last == 0) {
      return new long[] {BoundLiteral.TRUE};
    }
    long[] options = new long[element.length()];
    options[0] = BoundLiteral.atMost(index, element.first());
    options[last] = BoundLiteral.atLeast(index, element.first() + last);
    for (int i = 1; i < last; i++) {
      options[i] = encoder.literals.equal(index, element.first() + i);
    }
    return options;
  }
}
