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
import java.util.ArrayList;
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
    WordElementPosting onWords =
        lowering.postings.collector(WordElementPosting.class, WordElementPosting::new);
    if (!onWords.posts(lowering, result, element, operands)) {
      lowering.postings.add(
          new ElementPropagator(element, lowering.variablesFor(operands), result));
    }
    return true;
  }

  @Override
  public boolean define(Encoder encoder, int result, Element element, List<Term> operands) {
    Options possible = Options.of(encoder, element, operands.get(0));
    List<Term> picked = new ArrayList<>();
    for (int place : possible.places()) {
      picked.add(operands.get(1 + place));
    }
    int[] choices = encoder.variablesFor(picked);
    long[] options = possible.literals();
    for (int i = 0; i < options.length; i++) {
      encoder.literals.equate(options[i], result, choices[i]);
    }
    for (int sign = 0; sign < 2; sign++) {
      int[] views = BoundLiteral.viewsOf(choices, sign);
      encoder.engine.add(new LowestChoice(encoder.engine, 2 * result + sign, options, views));
    }
    return true;
  }
}
