package dev.csp.internal.solve;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Term;
import dev.csp.internal.presolve.ImpliedBounds;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells whether a complete search of domains that were cut to 32 bits has proved anything. */
public final class CutCheck {
  private CutCheck() {}

  /**
   * Why the search's answer may not be the model's; null if the constraints keep every further or
   * better solution within the domains that were searched.
   *
   * @param bestCost that of the best solution, if that was wanted and one was found; else infinite
   */
  public static @Nullable String doubt(Network network, List<Term> constraints, long bestCost) {
    if (network.cuts().isEmpty()) {
      return null;
    }
    List<Domain> uncut = new ArrayList<>(network.domains());
    network.cuts().forEach(cut -> uncut.set(cut.variable(), Domain.range(cut.low(), cut.high())));
    if (uncut.stream().anyMatch(Domain::isEmpty)) {
      return null;
    }
    List<Term> required = new ArrayList<>(constraints);
    Objective objective = network.objective();
    if (bestCost < Interval.INFINITY && objective != null) {
      required.add(objective.cost().lessThan(Term.constant(bestCost)));
    }
    ImpliedBounds bounds = new ImpliedBounds(uncut, required, variable -> true, Deadline.endless());
    return network.cuts().stream()
        .filter(cut -> bounds.isFeasible() && exceeds(bounds, cut.variable(), network))
        .findFirst()
        .map(cut -> cut.name() + " may need more than 32 bits, and such values are not searched")
        .orElse(null);
  }

  /** For a search that has found nothing, and cannot say that there is nothing. */
  public static ModelFault refusal(String doubt) {
    return new ModelFault(
        "there is no solution within 32 bits, but " + doubt + "; give it tighter bounds");
  }

  private static boolean exceeds(ImpliedBounds bounds, int variable, Network network) {
    Domain searched = network.domains().get(variable);
    return searched.isEmpty()
        || bounds.min(variable) < searched.min()
        || bounds.max(variable) > searched.max();
  }
}
