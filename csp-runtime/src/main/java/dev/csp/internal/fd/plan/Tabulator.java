package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.EngineVariables;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tries a constraint over two or three words on all their values, within a budget of time and
 * memory. Constraints that differ only in their variables share one table.
 */
final class Tabulator {
  /** For all tables together, which holds planning to about half a second. */
  private static final long MAX_EVALUATIONS = 8_000_000;

  /** A table of more triples takes longer to fill than its masks save on most searches. */
  private static final int MAX_TRIPLES = 1 << 14;

  private final EngineVariables variables;
  private final Deadline deadline;
  private final Map<Key, MaskTable> tables = new HashMap<>();
  private long evaluationsLeft = MAX_EVALUATIONS;
  private long wordsLeft = Math.min(1 << 23, Runtime.getRuntime().maxMemory() / 128);

  private record Key(Term term, List<Domain> domains, boolean isDefinition) {}

  Tabulator(EngineVariables variables, Deadline deadline) {
    this.variables = variables;
    this.deadline = deadline;
  }

  /**
   * The table of a constraint, or null if it is not to have one.
   *
   * @param isDefinition whether the expression gives the value of the scope's last variable, in
   *     place of having to be true
   */
  @Nullable MaskTable tabulate(Expression expression, int[] scope, boolean isDefinition) {
    if (scope.length < 2 || scope.length > 3 || wordsLeft <= 0 || !variables.areWords(scope)) {
      return null;
    }
    List<Domain> domains = IntStream.of(scope).mapToObj(variables::domain).toList();
    Term term = variables.model().expand(expression);
    Key key = new Key(Scopes.byPosition(term, scope), domains, isDefinition);
    MaskTable table = tables.get(key);
    if (table == null) {
      long evaluations = 1;
      for (Domain domain : domains.subList(0, scope.length - (isDefinition ? 1 : 0))) {
        evaluations *= domain.size();
      }
      if (evaluations > Math.min(evaluationsLeft, MAX_TRIPLES)
          || !variables.ranges().fitsLong(term)) {
        return null;
      }
      evaluationsLeft -= evaluations;
      table = new MaskTable(domains);
      fill(table, key, new long[scope.length], 0);
      tables.put(key, table);
      wordsLeft -= scope.length == 2 ? 0 : 6 * domains.get(0).span() * domains.get(1).span();
    }
    // Each pair gets its own rows of masks, in both directions and once more as arcs.
    wordsLeft -= scope.length == 2 ? 3 * (domains.get(0).span() + domains.get(1).span()) : 0;
    return table;
  }

  private void fill(MaskTable table, Key key, long[] values, int position) {
    int last = values.length - 1;
    if (position < (key.isDefinition ? last : values.length)) {
      Domain domain = key.domains.get(position);
      for (long value = domain.min(); value != Long.MAX_VALUE; value = domain.ceiling(value + 1)) {
        values[position] = value;
        fill(table, key, values, position + 1);
      }
      return;
    }
    deadline.tick();
    long result = Evaluation.value(key.term, variable -> values[variable]);
    if (key.isDefinition) {
      values[last] = result;
    }
    if (key.isDefinition ? key.domains.get(last).contains(result) : result != 0) {
      table.allow(values);
    }
  }
}
