package dev.csp.internal.portfolio;

import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.fd.plan.ConstraintGraph;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.plan.Planner;
import dev.csp.internal.fd.search.Strategy;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattening;
import dev.csp.internal.kernels.Bitboards;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Run;
import dev.csp.internal.textbook.TextbookPlanner;
import dev.csp.options.Engine;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A flat model, and its plan once that is needed. Solves of the same model may share one. */
public final class PlannedModel {
  private final FlatModel model;
  private volatile @Nullable Planned planned;

  // What the searches of a cluster's tasks leave to each other, so that each need not find it
  // again.
  volatile @Nullable Ordered ordered;
  volatile @Nullable Strategy provenStrategy;

  /** A model under the constraints that break its symmetries. */
  public record Ordered(PlannedModel model, BigInteger factor) {}

  /**
   * A plan, and its bitboards if it can have them.
   *
   * @param plan null if there is no solution
   */
  record Planned(@Nullable Plan plan, @Nullable Bitboards boards) {}

  /** The model is presolved, unless the run {@link #needsAsWritten}. */
  public PlannedModel(FlatModel model) {
    this.model = model;
  }

  /** Whether a run's model must be neither simplified nor presolved. */
  public static boolean needsAsWritten(Run run) {
    Engine engine = run.techniques().engine();
    return engine == Engine.SPLIT
        || engine == Engine.DEDUCE
        || (engine != Engine.LEARN
            && engine != Engine.LOCAL
            && (run.isTextbook() || ConstraintGraph.isNeededFor(run.techniques().variableOrder())));
  }

  public FlatModel model() {
    return model;
  }

  /**
   * A model with more constraints, presolved anew.
   *
   * @throws Contradiction if it plainly has no solution
   */
  static FlatModel narrowed(FlatModel model, List<Term> more, Run run) {
    return Catalogue.presolve(Flattening.narrowed(model, more, run.deadline()));
  }

  Planned planned(Run run) {
    Planned known = planned;
    if (known == null) {
      try {
        known = plan(run);
      } catch (Contradiction contradiction) {
        known = new Planned(null, null);
      }
      planned = known;
    }
    return known;
  }

  private Planned plan(Run run) {
    ConstraintGraph graph =
        ConstraintGraph.isNeededFor(run.techniques().variableOrder())
            ? new ConstraintGraph(model, run.deadline())
            : null;
    if (run.isTextbook()) {
      return new Planned(new TextbookPlanner(model, Catalogue::fdFormOf, run).plan(graph), null);
    }
    FlatModel simplified = graph == null ? model : narrowed(model, List.of(), run);
    Plan plan = new Planner(simplified, Catalogue::fdFormOf, run).plan(graph);
    if (!run.settings().isFree()) {
      return new Planned(plan, null);
    }
    List<Term> shaved = Replanning.atStart(plan, run.deadline());
    if (!shaved.isEmpty()) {
      plan = new Planner(narrowed(model, shaved, run), Catalogue::fdFormOf, run).plan(null);
    }
    return new Planned(plan, run.goal().optimises() ? null : Bitboards.of(plan));
  }
}
