package dev.csp.internal.clausal;

import dev.csp.internal.learning.Kernel;
import dev.csp.internal.learning.Literal;
import dev.csp.internal.learning.Longs;
import dev.csp.internal.network.Domain;
import dev.csp.internal.network.Evaluation;
import dev.csp.internal.network.Term;
import dev.csp.internal.network.Tuples;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Posts tables as clauses, and makes a table of any constraint on two small variables, within a
 * budget.
 */
final class Tables {
  private static final int MAX_PAIRS = 1 << 13;

  private final Atoms atoms;
  private final Kernel kernel;
  private long pairsLeft = 4_000_000;

  Tables(Atoms atoms) {
    this.atoms = atoms;
    kernel = atoms.kernel;
  }

  /**
   * {@code guard -> the columns are a row}: each value needs a row that has it. In a table of two
   * columns, a row is told by its value in the other one.
   */
  void post(long guard, Tuples table, int[] columns) {
    int[] rows =
        IntStream.range(0, table.rowCount())
            .filter(
                row ->
                    IntStream.range(0, columns.length)
                        .allMatch(c -> atoms.domain(columns[c]).contains(table.cell(row, c))))
            .toArray();
    long[] chosen =
        IntStream.of(rows)
            .mapToLong(row -> columns.length > 2 ? atoms.newLiteral() : Literal.TRUE)
            .toArray();
    for (int column = 0; column < columns.length; column++) {
      Map<Long, Longs> supports = new TreeMap<>();
      for (int i = 0; i < rows.length; i++) {
        long value = table.cell(rows[i], column);
        kernel.addClause(
            Literal.not(chosen[i]),
            columns.length > 2 ? atoms.equal(columns[column], value) : Literal.TRUE);
        supports
            .computeIfAbsent(value, key -> new Longs())
            .add(
                columns.length == 2
                    ? atoms.equal(columns[1 - column], table.cell(rows[i], 1 - column))
                    : chosen[i]);
      }
      support(guard, columns[column], supports);
    }
  }

  /**
   * {@code guard -> } the variable has one of some values, and one of that value's literals holds.
   */
  void support(long guard, int variable, Map<Long, Longs> supports) {
    supports.forEach(
        (value, clause) -> {
          clause.add(Literal.not(guard));
          clause.add(Literal.not(atoms.equal(variable, value)));
          kernel.addClause(clause.toArray());
        });
    atoms.confine(
        guard,
        variable,
        Domain.union(
            supports.keySet().stream()
                .flatMapToLong(value -> LongStream.of(value, value))
                .toArray()));
  }

  /** Posts {@code guard -> constraint} by trying all pairs of values, and says whether it did. */
  boolean tabulate(long guard, Term constraint, int[] scope) {
    if (scope.length != 2 || !atoms.isListed(scope[0]) || !atoms.isListed(scope[1])) {
      return false;
    }
    long[] xs = atoms.domain(scope[0]).values().toArray();
    long[] ys = atoms.domain(scope[1]).values().toArray();
    int pairs = xs.length * ys.length;
    boolean fitsInt =
        LongStream.concat(LongStream.of(xs), LongStream.of(ys))
            .allMatch(value -> value == (int) value);
    if (pairs > Math.min(MAX_PAIRS, pairsLeft)
        || !fitsInt
        || !atoms.variables.ranges().fitsLong(constraint)) {
      return false;
    }
    pairsLeft -= pairs;
    IntStream.Builder allowed = IntStream.builder();
    List<long[]> forbidden = new ArrayList<>();
    for (long x : xs) {
      for (long y : ys) {
        if (Evaluation.holds(constraint, true, variable -> variable == scope[0] ? x : y)) {
          allowed.add((int) x).add((int) y);
        } else {
          forbidden.add(new long[] {x, y});
        }
      }
    }
    if (forbidden.size() > xs.length + ys.length) {
      post(guard, new Tuples(2, pairs - forbidden.size(), allowed.build().toArray(), 0), scope);
      return true;
    }
    for (long[] pair : forbidden) {
      kernel.addClause(
          Literal.not(guard),
          Literal.not(atoms.equal(scope[0], pair[0])),
          Literal.not(atoms.equal(scope[1], pair[1])));
    }
    return true;
  }
}
