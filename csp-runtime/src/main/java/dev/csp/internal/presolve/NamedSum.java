package dev.csp.internal.presolve;

import dev.csp.internal.base.Box;
import dev.csp.internal.model.Abbreviation;
import dev.csp.internal.model.Term;
import java.util.List;

/**
 * The identity. Flattening gives the sum inside it a defined variable, and does not merge it into a
 * sum around it. So bounds that one constraint finds for it still reach the others.
 */
enum NamedSum implements Abbreviation {
  SHAPE;

  @Override
  public int arity() {
    return 1;
  }

  @Override
  public Term decompose(List<Term> arguments) {
    return arguments.get(0);
  }

  @Override
  public boolean givesTruth() {
    return false;
  }

  @Override
  public void bound(Box box) {
    box.narrows(box.argument(0));
  }
}
