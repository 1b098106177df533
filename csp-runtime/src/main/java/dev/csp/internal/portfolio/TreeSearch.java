package dev.csp.internal.portfolio;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.propagation.Strength;
import dev.csp.internal.fd.search.CostGuide;
import dev.csp.internal.fd.search.SearchState;
import dev.csp.internal.fd.search.SharedTree;
import dev.csp.internal.fd.search.Strategy;
import dev.csp.internal.fd.search.Task;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.kernels.Bitboards;
import dev.csp.internal.optimise.Dive;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.Settings;
import dev.csp.options.VariableOrder;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the workers and the dives of one plan share. It makes each of them. */
final class TreeSearch {
  final Plan plan;
  final Run run;
  final StrategySelector selector;

  /** Null unless the threads share one tree in place of tasks. */
  final @Nullable SharedTree sharedTree;

  /** The variables that counting leaves open, since no constraint has them. */
  private final BitSet unconstrained = new BitSet();

  /** How many solutions each counted one stands for. */
  final BigInteger multiplier;

  private final @Nullable CostGuide guide;

  /**
   * Takes the plan of a model.
   *
   * @param factor how many solutions each one of the plan stands for
   * @param earlier the search of a wider plan of the same model, if there was one
   */
  TreeSearch(
      Plan plan,
      @Nullable Bitboards boards,
      Problem problem,
      Run run,
      BigInteger factor,
      @Nullable TreeSearch earlier) {
    FlatModel model = problem.model().model();
    this.plan = plan;
    this.run = run;
    Settings settings = run.settings();
    sharedTree = run.techniques().shareTree() ? new SharedTree(settings.warmUpWork()) : null;
    if (run.goal().countsOnly() && sharedTree == null && run.tracer() == null) {
      for (int variable = 0; variable < plan.visibleCount(); variable++) {
        unconstrained.set(variable, plan.wiring().degree(variable) == 0);
      }
      for (Task task : problem.tasks()) {
        task.decisions().forEach(decision -> unconstrained.clear(decision.variable()));
      }
    }
    multiplier =
        unconstrained.isEmpty()
            ? factor
            : factor.multiply(
                Domain.combinations(unconstrained.stream().mapToObj(plan.newStore()::domain)));
    guide = run.goal().optimises() ? new CostGuide(plan, run.incumbent()) : null;
    KernelSupply kernels = new KernelSupply(plan, model, run, unconstrained);
    // The tasks of a cluster are many short searches of one plan, which need choose only once.
    boolean sharesChoice =
        run.savesTasks()
            && run.goal().countsOnly()
            && settings.isFree()
            && problem.clues().isEmpty()
            && unconstrained.isEmpty();
    PlannedModel shared = problem.model();
    Strategy proven = sharesChoice ? shared.provenStrategy : null;
    selector =
        proven == null
            ? new StrategySelector(strategies(boards), kernels, this::newState, run)
            : new StrategySelector(List.of(proven), kernels.none(), this::newState, run);
    if (sharesChoice) {
      selector.onProven = strategy -> shared.provenStrategy = strategy;
    }
    if (guide != null && earlier != null && earlier.guide != null) {
      guide.inherit(earlier.guide);
    } else if (guide != null) {
      guide.probe(newState());
    }
  }

  /** The strategies to compare. Probes would spoil a trace, and cost too much on a large state. */
  private List<Strategy> strategies(@Nullable Bitboards boards) {
    List<Strategy> all = Strategy.candidates(plan, run);
    if (boards != null && run.goal().isExhaustive()) {
      return List.of(
          all.get(0).over(boards),
          new Strategy(Strength.FULL, VariableOrder.DOM_WDEG, false, false, null));
    }
    return (plan.isTrailed() || run.tracer() != null) ? all.subList(0, 1) : all;
  }

  /** A state at the root. */
  SearchState newState() {
    SearchState state = new SearchState(plan, selector.best(), unconstrained, run);
    state.incumbent = guide;
    return state;
  }

  Dive newDive() {
    return new Dive(plan, newState(), requireNonNull(guide));
  }
}
