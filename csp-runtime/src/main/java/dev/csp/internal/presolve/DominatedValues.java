package dev.csp.internal.presolve;

import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Clause;
import dev.csp.internal.flat.Conjunction;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.Extremum;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattener;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.Literal;
import dev.csp.internal.flat.Sum;

/**
 * Fixes a variable at one end if neither a constraint nor the cost can gain by moving it from there
 * (dual fixing: Achterberg and others, 2020). That keeps only some of the best solutions, so it
 * applies only to a model with a cost, which a count or a list of solutions never has.
 */
final class DominatedValues implements Rule {
  // The directions in which a variable may be needed.
  private static final int HIGH = 1;
  private static final int LOW = 2;
  private static final int BOTH = HIGH | LOW;

  @Override
  public void apply(Flattener flattener) {
    FlatModel model = flattener.model();
    if (model.cost() == FlatModel.NO_COST || !model.labellings().isEmpty()) {
      return;
    }
    int[] needs = new int[model.variableCount()];
    needs[model.cost()] = LOW;
    model.constraints().forEach(constraint -> pass(constraint, HIGH, needs));
    for (int variable = needs.length - 1; variable >= 0; variable--) {
      Expression definition = model.definition(variable);
      if (definition != null) {
        pass(definition, needs[variable], needs);
      } else if (needs[variable] != BOTH) {
        long end =
            needs[variable] == HIGH ? model.domain(variable).max() : model.domain(variable).min();
        model.restrict(variable, Domain.range(end, end));
      }
    }
  }

  /** Passes on to an expression's arguments the directions in which its value is needed. */
  private static void pass(Expression expression, int need, int[] needs) {
    int[] arguments = expression.arguments();
    int opposite = (need & HIGH) * LOW + (need & LOW) / LOW;
    for (int i = 0; i < arguments.length && need != 0; i++) {
      int slope = slopeOf(expression, i);
      needs[arguments[i]] |= slope > 0 ? need : slope < 0 ? opposite : BOTH;
    }
  }

  /**
   * 1 if the value never falls as an argument rises, -1 if it never rises, and 0 if it may do both.
   */
  private static int slopeOf(Expression expression, int place) {
    if (expression instanceof Sum sum) {
      return Long.signum(sum.sum().coefficients()[place]);
    } else if (expression instanceof Linear linear
        && linear.relation() == Linear.Relation.AT_MOST) {
      return -Long.signum(linear.sum().coefficients()[place]);
    } else if (expression instanceof Clause clause) {
      return Literal.isPositive(clause.literals()[place]) ? 1 : -1;
    } else if (expression instanceof Conjunction all) {
      return Literal.isPositive(all.literals()[place]) ? 1 : -1;
    }
    return (expression instanceof Call call && call.shape() instanceof Extremum) ? 1 : 0;
  }
}
