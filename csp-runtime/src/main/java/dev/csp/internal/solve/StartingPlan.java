package dev.csp.internal.solve;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
  static int @Nullable [] offer(Map<String, Object> plan, Network network, List<Term> constraints) {
    network.at(0, 0);
    Map<Integer, Assignment> values = new TreeMap<>();
    plan.forEach(
        (name, value) ->
            NamedValues.read(network, name, value, true)
                .forEach(each -> values.put(each.variable(), each)));
    int[] whole =
        (values.size() == network.namedCount() && network.cuts().isEmpty())
            ? completed(values.values(), network, constraints)
            : null;
    values.values().forEach(network::suggestStart);
    return whole;
  }

  private static int @Nullable [] completed(
      Collection<Assignment> values, Network network, List<Term> constraints) {
    List<Term> fixed = new ArrayList<>(constraints);
    values.forEach(
        each -> fixed.add(new Term.Variable(each.variable()).equalTo(Term.constant(each.value()))));
    try (Search check = new Search(network, fixed, Settings.plain(null), Goal.solutions(1))) {
      return check.next() == null ? null : check.incumbent().values();
    }
  }
}
