package dev.csp.internal.search;

import dev.csp.internal.arithmetic.Interval;
import dev.csp.internal.network.Deadline;
import dev.csp.internal.network.Objective;
import dev.csp.internal.network.Term;
import dev.csp.internal.plan.Plan;
import dev.csp.internal.propagation.Fixpoint;
import dev.csp.internal.propagation.Strength;
import dev.csp.internal.state.Store;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Notices when a bound on the objective has made all values fit one word, which allows a far faster
 * plan.
 */
final class Replanning {
  private static final int MAX_VARIABLES = 2000;

  private Replanning() {}

  /**
   * The constraints to add for a new plan that must beat a solution; none if that would not pay.
   */
  static List<Term> after(int[] solution, Objective objective, Plan plan, Deadline deadline) {
    Store root = plan.newStore();
    if (solution.length > MAX_VARIABLES
        || plan.extras().isTextbook()
        || IntStream.range(0, solution.length).allMatch(root::isWord)) {
      return List.of();
    }
    long cost = objective.costIn(solution);
    Fixpoint fixpoint = Fixpoint.of(plan.wiring(), root, deadline, null);
    fixpoint.use(Strength.FULL);
    if (!root.restrict(plan.cost(), -Interval.INFINITY, cost - 1)
        || !fixpoint.run()
        || IntStream.range(0, solution.length).mapToLong(root::max).max().orElse(0)
                - IntStream.range(0, solution.length).mapToLong(root::min).min().orElse(0)
            >= Long.SIZE) {
      return List.of();
    }
    Stream<Term> domains =
        IntStream.range(0, solution.length)
            .mapToObj(variable -> new Term.Variable(variable).in(root.domain(variable)));
    return Stream.concat(domains, Stream.of(objective.cost().lessThan(Term.constant(cost))))
        .toList();
  }
}
