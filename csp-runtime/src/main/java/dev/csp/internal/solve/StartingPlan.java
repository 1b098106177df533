package dev.csp.internal.solve;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Values;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives a search the plan that it is to start from. */
final class StartingPlan {
  private StartingPlan() {}

  /**
   * Offers a plan's values to the engines.
   *
   * @return the values of all visible variables if the plan is a whole solution, and else null
   * @throws ModelFault if it names a variable that does not exist
   */
  static int @Nullable [] offer(Steering steering, Network network, List<Term> constraints) {
    network.at(0, 0);
    NamedValues plan = new NamedValues(network, NamedValues.Use.START);
    if (steering.start() != null) {
      steering.start().apply(network.declarations()).forEach(plan::add);
    }
    Values earlier = steering.earlier();
    if (earlier != null) {
      Transfer.of(earlier, network, plan);
    }
    List<Assignment> values = plan.all();
    boolean isWhole =
        !values.isEmpty()
            && values.size() == network.namedCount()
            && network.cuts().isEmpty()
            && values.stream()
                .allMatch(each -> network.domains().get(each.variable()).contains(each.value()));
    boolean decidesAll =
        IntStream.range(network.namedCount(), network.domains().size())
            .allMatch(network.definitions()::has);
    int[] whole =
        !isWhole
            ? null
            : decidesAll
                ? checked(values, network, constraints)
                : completed(values, network, constraints);
    values.forEach(network::suggestStart);
    return whole;
  }

  private static int @Nullable [] checked(
      List<Assignment> values, Network network, List<Term> constraints) {
    IntToLongFunction known =
        network.definitions().extend(variable -> values.get(variable).value());
    for (Term constraint : constraints) {
      network.deadline().tick();
      if (!Evaluation.holds(constraint, false, known)) {
        return null;
      }
    }
    return IntStream.range(0, network.visibleCount())
        .map(variable -> (int) known.applyAsLong(variable))
        .toArray();
  }

  /** Searches for values of the hidden variables. */
  private static int @Nullable [] completed(
      List<Assignment> values, Network network, List<Term> constraints) {
    List<Term> fixed = new ArrayList<>(constraints);
    values.forEach(
        each -> fixed.add(new Term.Variable(each.variable()).equalTo(Term.constant(each.value()))));
    try (Search check = new Search(network, fixed, Settings.plain(null), Goal.solutions(1))) {
      return check.next() == null ? null : check.best();
    }
  }
}
