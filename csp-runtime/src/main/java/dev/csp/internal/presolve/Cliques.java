package dev.csp.internal.presolve;

import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattener;
import dev.csp.internal.flat.Linear;

/**
 * Finds groups of variables that differ in pairs, so that a model written with {@code !=} gets the
 * reasoning of alldiff. A large group takes the place of its pairs, and a small one is implied.
 */
final class Cliques implements Rule {
  /** For the learner, the alldiff of a smaller group is the same clauses as its pairs. */
  private static final int MIN_REPLACING_SIZE = 6;

  /** An alldiff pays by counting values, and the learner has no literals for more than these. */
  private static final int MAX_VALUES = 1024;

  @Override
  public void apply(Flattener flattener) {
    FlatModel model = flattener.model();
    DisequalityGraph pairs = new DisequalityGraph();
    for (Expression constraint : model.constraints()) {
      if (isPair(constraint, model)) {
        pairs.add(constraint.arguments());
      }
    }
    if (pairs.groups().isEmpty()) {
      return;
    }
    DisequalityGraph replacing = new DisequalityGraph();
    for (int[] clique : pairs.cliques()) {
      Call allDifferent = new Call(new AllDifferent(clique.length), clique);
      if (clique.length >= MIN_REPLACING_SIZE) {
        replacing.add(clique);
        model.constraints().add(allDifferent);
      } else {
        model.implied().add(allDifferent);
      }
    }
    model
        .constraints()
        .removeIf(
            constraint ->
                isPair(constraint, model)
                    && replacing.mustDiffer(constraint.arguments()[0], constraint.arguments()[1]));
  }

  private static boolean isPair(Expression constraint, FlatModel model) {
    return constraint instanceof Linear linear
        && linear.comparesTwo(Linear.Relation.NOT_EQUAL)
        && model.isPlain(linear)
        && model.domain(linear.arguments()[0]).size() <= MAX_VALUES
        && model.domain(linear.arguments()[1]).size() <= MAX_VALUES;
  }
}
