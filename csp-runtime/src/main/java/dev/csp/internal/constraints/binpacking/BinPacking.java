package dev.csp.internal.constraints.binpacking;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Abbreviation;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.List;
import java.util.function.Function;

/**
 * Each item is in a bin, and the sizes in no bin add up to more than its capacity. The arguments
 * are the items' bins, which count from {@code firstBin}, and then the capacities.
 */
record BinPacking(List<Long> sizes, int binCount, long firstBin) implements Abbreviation {
  @Override
  public int arity() {
    return sizes.size() + binCount;
  }

  @Override
  public Term decompose(List<Term> arguments) {
    Domain any = Domain.range(firstBin, firstBin + binCount - 1);
    return writtenOut(arguments, item -> any);
  }

  @Override
  public Term writtenOut(List<Term> arguments, Function<Term, Domain> domains) {
    Terms conditions = new Terms();
    for (Term bin : arguments.subList(0, sizes.size())) {
      conditions.add(bin.in(Domain.range(firstBin, firstBin + binCount - 1)));
    }
    for (int bin = 0; bin < binCount; bin++) {
      Terms load = new Terms();
      for (int item = 0; item < sizes.size(); item++) {
        if (domains.apply(arguments.get(item)).contains(firstBin + bin)) {
          load.add(
              Term.constant(sizes.get(item))
                  .times(arguments.get(item).equalTo(Term.constant(firstBin + bin))));
        }
      }
      conditions.add(load.sum().atMost(arguments.get(sizes.size() + bin)));
    }
    return conditions.all();
  }
}
