package dev.csp.internal.lcg.encoding;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.LongList;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.PropagationEngine;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Posts tables as clauses, and makes a table of any constraint on two small variables, within a
 * budget.
 */
public final class SupportEncoding {
  /** More pairs make more clauses than propagating on bounds costs. */
  private static final int MAX_PAIRS = 1 << 13;

  private final Literals literals;
  private final PropagationEngine engine;
  private final Map<Key, Pairs> known = new HashMap<>();

  /** For all tables together, which holds encoding to about a second. */
  private long pairsLeft = 4_000_000;

  /** A constraint on the variables 0 and 1, and their domains. */
  private record Key(Term constraint, Domain first, Domain second) {
    // The generated methods are slow until they are compiled.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && constraint.equals(that.constraint)
          && first.equals(that.first)
          && second.equals(that.second);
    }

    @Override
    public int hashCode() {
      return Objects.hash(constraint, first, second);
    }
  }

  private record Pairs(Table table, boolean areAllowed) {}

  SupportEncoding(Literals literals) {
    this.literals = literals;
    engine = literals.engine;
  }

  /**
   * {@code guard -> the columns are a row}: each value needs a row that has it. In a table of two
   * columns, a row is told by its value in the other one.
   */
  public void post(long guard, Table table, int[] columns) {
    int[] rows =
        IntStream.range(0, table.rowCount())
            .filter(
                row ->
                    IntStream.range(0, columns.length)
                        .allMatch(c -> literals.domain(columns[c]).contains(table.cell(row, c))))
            .toArray();
    if (guard == BoundLiteral.TRUE && columns.length == 2 && isFunction(table, rows, 0)) {
      postFunction(table, rows, columns, 0);
      return;
    }
    if (guard == BoundLiteral.TRUE && columns.length == 2 && isFunction(table, rows, 1)) {
      postFunction(table, rows, columns, 1);
      return;
    }
    long[] chosen =
        IntStream.of(rows)
            .mapToLong(row -> columns.length > 2 ? literals.newLiteral() : BoundLiteral.TRUE)
            .toArray();
    for (int column = 0; column < columns.length; column++) {
      Map<Long, LongList> supports = new TreeMap<>();
      for (int i = 0; i < rows.length; i++) {
        long value = table.cell(rows[i], column);
        engine.addClause(
            BoundLiteral.not(chosen[i]),
            columns.length > 2 ? literals.equal(columns[column], value) : BoundLiteral.TRUE);
        supports
            .computeIfAbsent(value, key -> new LongList())
            .add(
                columns.length == 2
                    ? literals.equal(columns[1 - column], table.cell(rows[i], 1 - column))
                    : chosen[i]);
      }
      support(guard, columns[column], supports);
    }
  }

  /** Whether no two rows have the same value in a column. */
  private static boolean isFunction(Table table, int[] rows, int column) {
    Set<Integer> seen = new HashSet<>();
    for (int row : rows) {
      if (!seen.add(table.cell(row, column))) {
        return false;
      }
    }
    return true;
  }

  private void postFunction(Table table, int[] rows, int[] columns, int from) {
    long[] arguments = new long[rows.length];
    long[] options = new long[rows.length];
    long[] results = new long[rows.length];
    for (int i = 0; i < rows.length; i++) {
      arguments[i] = table.cell(rows[i], from);
      options[i] = literals.equal(columns[from], arguments[i]);
      results[i] = table.cell(rows[i], 1 - from);
    }
    literals.confine(BoundLiteral.TRUE, columns[from], Domain.of(arguments));
    select(columns[1 - from], options, results);
  }

  /**
   * A variable has the value that goes with the one option that holds. Other constraints see to it
   * that just one does. An option with a value of its own becomes that value's literal.
   */
  public void select(int variable, long[] options, long[] values) {
    Map<Long, LongList> supports = new TreeMap<>();
    for (int i = 0; i < options.length; i++) {
      supports.computeIfAbsent(values[i], key -> new LongList()).add(options[i]);
    }
    literals.confine(BoundLiteral.TRUE, variable, Domain.of(values));
    for (Map.Entry<Long, LongList> entry : supports.entrySet()) {
      LongList own = entry.getValue();
      if (own.size == 1) {
        literals.identify(variable, entry.getKey(), own.items[0]);
        continue;
      }
      long equal = literals.equal(variable, entry.getKey());
      for (int i = 0; i < own.size; i++) {
        engine.addClause(BoundLiteral.not(own.items[i]), equal);
      }
      own.add(BoundLiteral.not(equal));
      engine.addClause(own.toArray());
    }
  }

  /**
   * {@code guard -> } the variable has one of some values, and one of that value's literals holds.
   */
  public void support(long guard, int variable, Map<Long, LongList> supports) {
    supports.forEach(
        (value, clause) -> {
          clause.add(BoundLiteral.not(guard));
          clause.add(BoundLiteral.not(literals.equal(variable, value)));
          engine.addClause(clause.toArray());
        });
    literals.confine(
        guard,
        variable,
        Domain.of(supports.keySet().stream().mapToLong(Long::longValue).toArray()));
  }

  boolean mayTabulate(int[] scope) {
    return scope.length == 2 && literals.isListed(scope[0]) && literals.isListed(scope[1]);
  }

  /** Posts {@code guard -> constraint} by trying all pairs of values, and says whether it did. */
  boolean tabulate(long guard, Term constraint, int[] scope) {
    if (!mayTabulate(scope)) {
      return false;
    }
    Key key =
        new Key(
            Scopes.byPosition(constraint, scope),
            literals.domain(scope[0]),
            literals.domain(scope[1]));
    Pairs pairs = known.get(key);
    if (pairs == null) {
      pairs = isWorthTrying(key, constraint) ? pairsOf(key) : null;
      if (pairs == null) {
        return false;
      }
      known.put(key, pairs);
    }
    if (pairs.table.rowCount() > pairsLeft) {
      return false;
    }
    pairsLeft -= pairs.table.rowCount();
    if (pairs.areAllowed) {
      post(guard, pairs.table, scope);
      return true;
    }
    for (int row = 0; row < pairs.table.rowCount(); row++) {
      engine.addClause(
          BoundLiteral.not(guard),
          BoundLiteral.not(literals.equal(scope[0], pairs.table.cell(row, 0))),
          BoundLiteral.not(literals.equal(scope[1], pairs.table.cell(row, 1))));
    }
    return true;
  }

  private boolean isWorthTrying(Key key, Term constraint) {
    boolean fitsInt =
        Stream.of(key.first, key.second)
            .allMatch(
                domain -> domain.min() == (int) domain.min() && domain.max() == (int) domain.max());
    return key.first.size() * key.second.size() <= Math.min(MAX_PAIRS, pairsLeft)
        && fitsInt
        && literals.variables.ranges().fitsLong(constraint);
  }

  /**
   * The forbidden pairs if they are no more than the values or the allowed ones, and else the
   * allowed ones.
   */
  private Pairs pairsOf(Key key) {
    long[] xs = key.first.toArray();
    long[] ys = key.second.toArray();
    pairsLeft -= (long) xs.length * ys.length;
    IntStream.Builder allowed = IntStream.builder();
    IntStream.Builder forbidden = IntStream.builder();
    for (long x : xs) {
      for (long y : ys) {
        (Evaluation.holds(key.constraint, true, variable -> variable == 0 ? x : y)
                ? allowed
                : forbidden)
            .add((int) x)
            .add((int) y);
      }
    }
    int[] cells = forbidden.build().toArray();
    int forbiddenCount = cells.length / 2;
    boolean areAllowed =
        forbiddenCount > Math.min(xs.length + ys.length, xs.length * ys.length - forbiddenCount);
    cells = areAllowed ? allowed.build().toArray() : cells;
    return new Pairs(new Table(2, cells.length / 2, cells, 0), areAllowed);
  }
}
