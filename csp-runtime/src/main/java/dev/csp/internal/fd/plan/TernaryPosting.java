package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.TernaryMasks;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.flat.EngineVariables;
import dev.csp.internal.presolve.DisequalityGraph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the propagators of the tables over three variables. */
final class TernaryPosting {
  private final EngineVariables variables;
  private final DisequalityGraph differences;
  private final Map<List<Object>, Masks> shared = new HashMap<>();

  /** The tables of {@link TernaryMasks}, and the bits at each position that occur in any tuple. */
  private static final class Masks {
    final long[][] tables = new long[9][];
    final long[] supported = new long[3];
    @Nullable OffsetForm offsets;
  }

  TernaryPosting(EngineVariables variables, DisequalityGraph differences) {
    this.variables = variables;
    this.differences = differences;
  }

  /**
   * Leaves out the tuples that break a known difference, and removes the values without a tuple. So
   * {@code abs(x - y)} loses 0 where x and y differ, which may turn its alldiff into a permutation.
   */
  Function<Layout, Propagator> plan(MaskTable table, int[] scope) {
    List<Boolean> differs =
        List.of(
            differences.mustDiffer(scope[0], scope[1]),
            differences.mustDiffer(scope[1], scope[2]),
            differences.mustDiffer(scope[2], scope[0]));
    Masks masks = shared.computeIfAbsent(List.of(table, differs), key -> build(table, differs));
    for (int position = 0; position < 3; position++) {
      long min = table.min(position);
      long supported = masks.supported[position];
      Domain domain = variables.domain(scope[position]);
      if ((domain.word(min) & ~supported) != 0) {
        variables.restrict(
            scope[position], domain.filter(value -> (supported >>> (value - min) & 1) != 0));
      }
    }
    OffsetForm offsets = masks.offsets;
    if (offsets != null) {
      return layout -> offsets.propagator(layout, scope);
    }
    int[] widths = IntStream.range(0, 3).map(table::width).toArray();
    return layout -> {
      int[] firstBits = new int[3];
      Arrays.setAll(firstBits, i -> (int) (table.min(i) - layout.base(scope[i])));
      return new TernaryMasks(scope, masks.tables, widths, firstBits);
    };
  }

  /** The flags say which position differs from the next one, cyclically. */
  private static Masks build(MaskTable table, List<Boolean> differs) {
    Masks masks = new Masks();
    masks.offsets = OffsetForm.of(table, differs);
    Arrays.setAll(
        masks.tables,
        pair -> new long[pair / 3 == pair % 3 ? 0 : table.width(pair / 3) * table.width(pair % 3)]);
    table.forEachTuple(
        bits -> {
          for (int p = 0; p < 3; p++) {
            int next = (p + 1) % 3;
            if (differs.get(p) && table.min(p) + bits[p] == table.min(next) + bits[next]) {
              return;
            }
          }
          for (int p = 0; p < 3; p++) {
            masks.supported[p] |= 1L << bits[p];
            for (int q = (p + 1) % 3; masks.offsets == null && q != p; q = (q + 1) % 3) {
              masks.tables[3 * p + q][bits[p] * table.width(q) + bits[q]] |= 1L << bits[3 - p - q];
            }
          }
        });
    return masks;
  }
}
