package dev.csp.internal.presolve;

import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattener;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;

/**
 * Tightens the coefficients of Boolean variables in an inequality (Savelsbergh, 1994). Where one
 * value of such a variable makes the row hold with room to spare, its coefficient loses that room.
 * The solutions stay the same, and the linear relaxation gets closer to them.
 */
final class Coefficients implements Rule {
  @Override
  public void apply(Flattener flattener) {
    FlatModel model = flattener.model();
    if (model.cost() != FlatModel.NO_COST) {
      model
          .constraints()
          .replaceAll(
              constraint ->
                  (constraint instanceof Linear row && row.relation() == Linear.Relation.AT_MOST)
                      ? tightened(row, model)
                      : constraint);
    }
  }

  private static Expression tightened(Linear row, FlatModel model) {
    LinearSum sum = row.sum();
    long excess = sum.range(model::domain).max();
    LinearSum.Builder tighter = null;
    for (int i = 0; i < sum.length() && excess > 0; i++) {
      int variable = sum.variables()[i];
      long room = Math.abs(sum.coefficients()[i]) - excess;
      if (room > 0 && model.isBoolean(variable) && !model.domain(variable).isFixed()) {
        tighter = tighter == null ? new LinearSum.Builder().add(1, sum) : tighter;
        boolean risesWithIt = sum.coefficients()[i] > 0;
        tighter.add(risesWithIt ? -room : room, variable).addConstant(risesWithIt ? room : 0);
      }
    }
    return tighter == null ? row : new Linear(tighter.build(), row.relation()).reduced();
  }
}
