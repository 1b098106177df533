package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.EngineVariables;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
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

  /** The key is a list, since a record's methods take milliseconds to link. */
  private final Map<List<Object>, MaskTable> tables = new HashMap<>();

  private long evaluationsLeft = MAX_EVALUATIONS;
  private long wordsLeft = Math.min(1 << 23, Runtime.getRuntime().maxMemory() / 128);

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
    List<Domain> domains = new ArrayList<>();
    for (int variable : scope) {
      domains.add(variables.domain(variable));
    }
    Term term = variables.model().expand(expression);
    Term form = Scopes.byPosition(term, scope);
    List<Object> key = List.of(form, domains, isDefinition);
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
      fill(table, form, domains, isDefinition);
      tables.put(key, table);
      wordsLeft -= scope.length == 2 ? 0 : 6 * domains.get(0).span() * domains.get(1).span();
    }
    // Each pair gets its own rows of masks, in both directions and once more as arcs.
    wordsLeft -= scope.length == 2 ? 3 * (domains.get(0).span() + domains.get(1).span()) : 0;
    return table;
  }

  private void fill(MaskTable table, Term form, List<Domain> domains, boolean isDefinition) {
    int last = domains.size() - 1;
    long[] values = new long[3];
    IntToLongFunction valueAt = position -> values[position];
    long[][] tried = {new long[1], new long[1], new long[1]};
    for (int position = 0; position < (isDefinition ? last : last + 1); position++) {
      tried[position] = domains.get(position).toArray();
    }
    for (long first : tried[0]) {
      deadline.tick();
      for (long second : tried[1]) {
        for (long third : tried[2]) {
          values[0] = first;
          values[1] = second;
          values[2] = third;
          long result = Evaluation.value(form, valueAt);
          values[last] = isDefinition ? result : values[last];
          if (isDefinition ? domains.get(last).contains(result) : result != 0) {
            table.allow(values);
          }
        }
      }
    }
  }
}
