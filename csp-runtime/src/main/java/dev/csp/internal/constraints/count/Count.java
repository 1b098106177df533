package dev.csp.internal.constraints.count;

import dev.csp.internal.base.Box;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Term;
import java.util.List;

/** How many of the first arguments equal the last. */
record Count(int length) implements Global {
  @Override
  public boolean givesTruth() {
    return false;
  }

  @Override
  public long value(long[] arguments) {
    int count = 0;
    for (int i = 0; i < length; i++) {
      count += arguments[i] == arguments[length] ? 1 : 0;
    }
    return count;
  }

  @Override
  public Term decompose(List<Term> arguments) {
    return Aggregation.SUM.of(
        arguments.subList(0, length).stream().map(arguments.get(length)::equalTo).toList());
  }

  @Override
  public void bound(Box box) {
    box.narrows(box.between(0, length));
  }
}
