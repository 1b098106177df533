package dev.csp.internal.presolve;

import dev.csp.internal.flat.Equality;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattener;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.Scopes;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the equations {@code x = f(...)} in which nothing else uses the value of f, and makes each
 * an {@link Equality}. An engine then needs neither a variable for f nor a propagator to copy it.
 */
final class DefinedVariables implements Rule {
  @Override
  public void apply(Flattener flattener) {
    FlatModel model = flattener.model();
    if (model.variableCount() == model.declaredCount()) {
      return;
    }
    Scopes scopes = new Scopes(flattener.deadline());
    int[] uses = model.useCounts();
    List<Expression> constraints = model.constraints();
    for (int i = 0; i < constraints.size(); i++) {
      if (constraints.get(i) instanceof Linear equation
          && equation.comparesTwo(Linear.Relation.EQUAL)) {
        int variable = equation.arguments()[0];
        int defined = equation.arguments()[1];
        Expression value = model.definition(defined);
        if (value != null
            && model.isDeclared(variable)
            && uses[defined] == 1
            && IntStream.of(scopes.of(value, model)).noneMatch(source -> source == variable)) {
          model.restrict(variable, model.domain(defined));
          constraints.set(i, new Equality(variable, value));
        }
      }
    }
  }
}
