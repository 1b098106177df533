package dev.csp.internal.constraints.extremum;

import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.flat.Extremum;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.LowestChoice;
import dev.csp.internal.lcg.PropagationEngine;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import java.util.List;
import java.util.stream.IntStream;

/** The entry of {@link Extremum}, as the maximum or as the minimum. */
public final class ExtremumEntry extends Entry<Extremum> {
  private final boolean isMaximum;

  public ExtremumEntry(boolean isMaximum) {
    super(
        Extremum.class,
        Signature.function(
            isMaximum ? "max" : "min",
            Signature.Typing.NUMBERS,
            Signature.Kind.LIST.named("list")));
    this.isMaximum = isMaximum;
  }

  @Override
  public Global create(List<Argument> arguments) {
    return new Extremum(arguments.get(0).length(), isMaximum);
  }

  @Override
  public boolean hasOwnSyntax() {
    return true;
  }

  @Override
  public boolean define(Lowering lowering, int result, Extremum extremum, List<Term> operands) {
    int[] members = IntStream.of(lowering.variablesFor(operands)).distinct().toArray();
    lowering.postings.add(new ExtremumPropagator(members, result, extremum.isMaximum()));
    return true;
  }

  /** A maximum is the minimum of the negated views. It is below all of them, and meets one. */
  @Override
  public boolean define(Encoder encoder, int result, Extremum extremum, List<Term> operands) {
    PropagationEngine engine = encoder.engine;
    int sign = extremum.isMaximum() ? 1 : 0;
    int least = 2 * result + sign;
    int[] choices = BoundLiteral.viewsOf(encoder.variablesFor(operands), sign);
    long[] options = IntStream.of(choices).mapToLong(c -> encoder.literals.newLiteral()).toArray();
    for (int i = 0; i < choices.length; i++) {
      engine.addEdge(BoundLiteral.TRUE, least, choices[i], 0);
      engine.addEdge(options[i], choices[i], least, 0);
    }
    engine.addClause(options);
    engine.add(new LowestChoice(engine, least, options, choices));
    return true;
  }
}
