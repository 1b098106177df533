package dev.csp.tools.internal.convert;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import dev.csp.internal.solve.BuiltModel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;

/** A binary network as domains and, for each constrained pair, its allowed pairs of values. */
final class PairTables {
  /** More pairs make a file of over a hundred megabytes. */
  private static final long MAX_PAIRS = 20_000_000;

  /** Two variables, the lower number first. */
  record Pair(int first, int second) {}

  final Network network;
  final List<long[]> domains = new ArrayList<>();

  /** For each pair, the bit {@code i * size + j} says that its i-th and j-th values go together. */
  final Map<Pair, BitSet> allowed = new LinkedHashMap<>();

  private long pairsLeft = MAX_PAIRS;

  /** An unsatisfiable network gets an empty domain, which every format can state. */
  PairTables(BuiltModel flat) {
    network = flat.network();
    for (Domain domain : network.domains()) {
      spend(domain.size());
      domains.add(domain.values().toArray());
    }
    List<Term> binary = new ArrayList<>();
    for (Term constraint : flat.constraints()) {
      int[] scope = BuiltModel.scopeOf(constraint);
      if (scope.length == 2) {
        binary.add(constraint);
      } else if (scope.length == 1) {
        domains.set(
            scope[0],
            LongStream.of(domains.get(scope[0]))
                .filter(value -> Evaluation.exact(constraint, variable -> value).signum() != 0)
                .toArray());
      } else {
        contradict();
      }
    }
    binary.forEach(this::add);
    if (allowed.values().stream().anyMatch(BitSet::isEmpty)
        || domains.stream().anyMatch(values -> values.length == 0)) {
      contradict();
      allowed.clear();
    }
  }

  /** The pairs of values that are allowed, or else those that are not, as places in the domains. */
  Iterable<int[]> places(Pair pair, boolean areAllowed) {
    int width = domains.get(pair.second).length;
    BitSet bits = (BitSet) requireNonNull(allowed.get(pair)).clone();
    if (!areAllowed) {
      bits.flip(0, width * domains.get(pair.first).length);
    }
    return () -> bits.stream().mapToObj(bit -> new int[] {bit / width, bit % width}).iterator();
  }

  private void contradict() {
    if (domains.isEmpty()) {
      domains.add(new long[0]);
    }
    domains.set(0, new long[0]);
  }

  private void add(Term constraint) {
    int[] scope = BuiltModel.scopeOf(constraint);
    long[] xs = domains.get(scope[0]);
    long[] ys = domains.get(scope[1]);
    spend((long) xs.length * ys.length);
    boolean fits =
        new Ranges(variable -> Integer.MIN_VALUE, variable -> Integer.MAX_VALUE)
            .fitsLong(constraint);
    BitSet bits = new BitSet();
    for (int bit = 0; bit < xs.length * ys.length; bit++) {
      long x = xs[bit / ys.length];
      long y = ys[bit % ys.length];
      IntToLongFunction values = variable -> variable == scope[0] ? x : y;
      bits.set(bit, Evaluation.holds(constraint, fits, values));
    }
    allowed.computeIfAbsent(new Pair(scope[0], scope[1]), pair -> bits).and(bits);
  }

  private void spend(long pairs) {
    pairsLeft -= pairs;
    if (pairsLeft < 0) {
      throw new ModelFault(
          "as tables, the model has more than the limit of 20 million pairs of values");
    }
  }
}
