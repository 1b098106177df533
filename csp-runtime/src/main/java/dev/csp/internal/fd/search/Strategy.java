package dev.csp.internal.fd.search;

import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.propagation.Strength;
import dev.csp.internal.fd.propagation.Wiring;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.Techniques;
import dev.csp.options.Branching;
import dev.csp.options.ValueOrder;
import dev.csp.options.VariableOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way to search. All strategies find the same solutions, and a worker may switch at any node.
 *
 * @param order any but {@link VariableOrder#AUTO}
 * @param decidesDerived whether derived variables are decided too
 * @param placesValues whether a value of a permutation with few places left is decided in place of
 *     a variable with more values
 * @param kernel if there is one, it searches the subtree under each first branch
 */
public record Strategy(
    Strength strength,
    VariableOrder order,
    boolean decidesDerived,
    boolean placesValues,
    @Nullable Kernel kernel) {
  /** This strategy at the top of the tree, and the kernel below. */
  public Strategy over(Kernel below) {
    return new Strategy(strength, VariableOrder.MIN_DOMAIN, false, false, below);
  }

  // The generated methods take milliseconds to link, which shows in a short search.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  /** The strategies that the settings allow and that differ on this plan, the safest first. */
  public static List<Strategy> candidates(Plan plan, Run run) {
    boolean exhaustive = run.goal().isExhaustive() || run.goal().optimises();
    Wiring wiring = plan.wiring();
    Techniques asked = run.techniques();
    boolean countable = wiring.countedGroups().length > 0;
    // A saved task can name only the model's own variables.
    boolean derivable = !run.savesTasks() && plan.derived().length > 0;
    List<Strategy> strategies = new ArrayList<>();
    for (VariableOrder order : orders(asked.variableOrder(), exhaustive)) {
      boolean free =
          asked.variableOrder() == VariableOrder.AUTO
              && asked.valueOrder() == ValueOrder.AUTO
              && asked.branching() != Branching.D_WAY
              && !asked.shareTree()
              && order == VariableOrder.MIN_DOMAIN;
      for (Strength strength :
          strengths(Strength.atNodes(asked), wiring.hasArcs(), wiring.hasRedundant(), countable)) {
        for (boolean derived : bothIf(free && derivable, false)) {
          for (boolean places :
              bothIf(free && strength.counting() && !strength.matching() && countable, false)) {
            strategies.add(new Strategy(strength, order, derived, places, null));
          }
        }
      }
    }
    return strategies;
  }

  /** Probes measure whole trees, which says little about the way to a first solution. */
  private static List<VariableOrder> orders(VariableOrder asked, boolean exhaustive) {
    if (asked != VariableOrder.AUTO) {
      return List.of(asked);
    }
    return exhaustive
        ? List.of(VariableOrder.DOM_WDEG, VariableOrder.MIN_DOMAIN, VariableOrder.INPUT)
        : List.of(VariableOrder.DOM_WDEG);
  }

  private static List<Strength> strengths(
      @Nullable Strength asked, boolean hasArcs, boolean hasRedundant, boolean countable) {
    if (asked != null) {
      return List.of(asked);
    }
    List<Strength> strengths = new ArrayList<>();
    for (boolean arcs : bothIf(hasArcs, true)) {
      for (boolean counting : bothIf(hasRedundant, true)) {
        strengths.add(new Strength(arcs, counting, true, false));
      }
    }
    if (countable) {
      strengths.add(Strength.FULL);
    }
    return strengths;
  }

  private static List<Boolean> bothIf(boolean differs, boolean usual) {
    return differs ? List.of(usual, !usual) : List.of(usual);
  }
}
