package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.search.Kernel;
import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A network of small constraints that each forbid little, such as clauses, as the sets of nogoods
 * that each value is in.
 */
final class Nogoods implements Kernel {
  /** A nogood's open variables are counted in this many bits. */
  static final int PLANES = 3;

  /** A node passes over all their words, so watched literals are faster for more. */
  private static final int MAX_NOGOODS = 4096;

  /** A constraint that forbids more is better kept as masks. */
  private static final int MAX_NOGOODS_PER_TABLE = 8;

  /** A constraint with more assignments is too unlikely to forbid so few. */
  private static final int MAX_TRIED_ROWS = 4096;

  final Layout layout;
  final int[] variables;
  final int valueCount;
  final int words;

  /**
   * For each nogood, its values as {@code valueCount * place + bit}, where a place is one in {@link
   * #variables}.
   */
  final int[][] members;

  /** For each such value, the set of its nogoods. */
  final long[] occurrences;

  private Nogoods(Layout layout, int[] variables, int valueCount, List<int[]> nogoods) {
    this.layout = layout;
    this.variables = variables;
    this.valueCount = valueCount;
    members = nogoods.toArray(int[][]::new);
    words = Bits.wordsFor(members.length);
    occurrences = new long[variables.length * valueCount * words];
    for (int nogood = 0; nogood < members.length; nogood++) {
      for (int value : members[nogood]) {
        occurrences[value * words + (nogood >>> 6)] |= 1L << nogood;
      }
    }
  }

  /** Null if the model is of another kind. */
  static @Nullable Nogoods of(SweepModel model) {
    if (!model.comparisons.isEmpty() || !model.groups.isEmpty() || !model.orders.isEmpty()) {
      return null;
    }
    Store root = model.assignments.root;
    int[] variables = model.variables;
    int valueCount =
        IntStream.of(variables)
            .map(variable -> Bits.highest(root.word(variable)) + 1)
            .max()
            .orElseThrow();
    List<int[]> nogoods = new ArrayList<>();
    for (SweepModel.Listed table : model.tables) {
      int[] scope = table.scope();
      if (scope.length >= 1 << PLANES || model.assignments.combinations(scope) > MAX_TRIED_ROWS) {
        return null;
      }
      Table listed = Assignments.plainTable(table.term());
      if (listed != null
          && listed.rowCount() + MAX_NOGOODS_PER_TABLE < model.assignments.combinations(scope)) {
        return null;
      }
      List<int[]> rows = model.assignments.rows(table.term(), scope, false);
      if (rows.size() > MAX_NOGOODS_PER_TABLE || nogoods.size() > MAX_NOGOODS) {
        return null;
      }
      for (int[] row : rows) {
        int[] nogood = new int[row.length];
        for (int i = 0; i < row.length; i++) {
          nogood[i] = valueCount * Arrays.binarySearch(variables, scope[i]) + row[i];
        }
        nogoods.add(nogood);
      }
    }
    return new Nogoods(root.layout(), variables, valueCount, nogoods);
  }

  @Override
  public boolean isSafeBet() {
    return true;
  }

  @Override
  public KernelSearch newSearch() {
    return new NogoodSearch(this);
  }
}
