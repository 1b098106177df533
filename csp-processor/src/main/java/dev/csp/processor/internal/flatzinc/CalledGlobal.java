package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.base.Box;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.List;

/** A global that remembers the call which made it, so that a program can make it again. */
record CalledGlobal(Catalogue called, List<Argument> arguments, Global global) implements Global {

  /** The term of a call, with its arguments as {@link Signature#argumentsOf} takes them. */
  static Term of(Catalogue called, Terms... lists) {
    if (called.entry().hasOwnSyntax()) {
      return called.of(lists);
    }
    List<Argument> arguments = called.signature().argumentsOf(lists);
    return new CalledGlobal(called, arguments, called.entry().create(arguments))
        .on(called.signature().operandsOf(lists));
  }

  @Override
  public boolean givesTruth() {
    return global.givesTruth();
  }

  @Override
  public long value(long[] operands) {
    return global.value(operands);
  }

  @Override
  public Term decompose(List<Term> operands) {
    return global.decompose(operands);
  }

  @Override
  public void bound(Box box) {
    global.bound(box);
  }
}
