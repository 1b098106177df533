package dev.csp.processor.internal.language;

import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Operator;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Rewriter;
import dev.csp.processor.internal.model.SubCsp;
import dev.csp.processor.internal.source.Diagnostics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Refuses a sub-CSP with variables of its own wherever it would have to be false. The search looks
 * for one witness of those variables, which cannot show that there is none.
 */
final class Polarity extends Rewriter {
  private final Diagnostics diagnostics;
  private final Set<SubCsp> withOwnVariables = new HashSet<>();
  private boolean mustHold = true;
  private boolean foundCall;

  private Polarity(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** The sub-CSPs come after those that they call. */
  static void check(List<Item> constraints, List<SubCsp> subCsps, Diagnostics diagnostics) {
    Polarity polarity = new Polarity(diagnostics);
    for (SubCsp subCsp : subCsps) {
      polarity.foundCall = false;
      polarity.items(subCsp.body(), false);
      if (polarity.foundCall || !subCsp.variables().isEmpty()) {
        polarity.withOwnVariables.add(subCsp);
      }
    }
    if (!polarity.withOwnVariables.isEmpty()) {
      polarity.items(constraints, false);
    }
  }

  @Override
  public Expr expression(Expr expression) {
    if (expression instanceof Expr.Call call && withOwnVariables.contains(call.callee())) {
      foundCall = true;
      if (!mustHold) {
        diagnostics.error(
            call.position(),
            "'"
                + call.callee().name()
                + "' has variables of its own, so it cannot stand under 'not' or '<->', left of '->', after 'if', or as a value");
      }
    }
    boolean outer = mustHold;
    if (expression instanceof Expr.Choice choice && choice.type().isBoolean()) {
      return super.expression(choice);
    }
    mustHold &= isMonotone(expression);
    super.expression(expression);
    mustHold = outer;
    return expression;
  }

  private static boolean isMonotone(Expr expression) {
    if (expression instanceof Expr.Operation operation) {
      return operation.operator() == Operator.AND || operation.operator() == Operator.OR;
    }
    return expression instanceof Expr.Aggregate aggregate
        && (aggregate.aggregation() == Aggregation.ALL
            || aggregate.aggregation() == Aggregation.ANY);
  }
}
