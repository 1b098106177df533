package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.fd.propagation.Fixpoint;
import dev.csp.internal.fd.propagation.Strength;
import dev.csp.internal.fd.propagation.Wiring;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Labelling;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A network ready for search, after its first propagation. Immutable and shared by all workers. */
public final class Plan {
  /**
   * What only some options need.
   *
   * @param isTextbook whether a last open variable may still have values that break a constraint
   */
  public record Extras(
      boolean isTextbook, @Nullable ConstraintGraph graph, int cost, List<Labelling> labellings) {}

  private final Extras extras;
  private final long rootRevisions;
  private final long rootChecks;
  private final Layout layout;
  private final Wiring wiring;
  private final long[] rootCells;
  private final int visibleCount;
  private final int[] derived;
  private final int[][] hiddenComponents;
  private final boolean trailed;

  Plan(Wiring wiring, Store root, Lowering lowering, Extras extras, Fixpoint first) {
    this.extras = extras;
    rootRevisions = first.revisions();
    rootChecks = first.workspace().checks();
    this.wiring = wiring;
    visibleCount = lowering.variables.model().visibleCount();
    layout = root.layout();
    rootCells = root.memory().snapshot();
    trailed = root.memory().isTrailed();
    derived = lowering.hidden.visibleDerived(layout.variableCount());
    hiddenComponents = lowering.hidden.components();
  }

  private Plan(Plan general, long[] rootCells, long revisions) {
    extras = general.extras;
    rootRevisions = revisions;
    rootChecks = 0;
    wiring = general.wiring;
    visibleCount = general.visibleCount;
    layout = general.layout;
    this.rootCells = rootCells;
    trailed = general.trailed;
    derived = general.derived;
    hiddenComponents = general.hiddenComponents;
  }

  /** This plan from a narrower first state; null if the narrowing or its propagation fails. */
  public @Nullable Plan narrowed(Predicate<Store> narrowing, Deadline deadline) {
    Store root = newStore();
    Fixpoint fixpoint = Fixpoint.of(wiring, root, deadline, null);
    fixpoint.use(wiring.hasOnlyDifferences() ? Strength.FORWARD : Strength.FULL);
    return (narrowing.test(root) && fixpoint.run())
        ? new Plan(this, root.memory().snapshot(), fixpoint.revisions())
        : null;
  }

  public Extras extras() {
    return extras;
  }

  /** Those of the first propagation. */
  public long rootRevisions() {
    return rootRevisions;
  }

  public long rootChecks() {
    return rootChecks;
  }

  /** The variable to make small; -1 if the search has no objective. */
  public int cost() {
    return extras.cost();
  }

  public Layout layout() {
    return layout;
  }

  public Wiring wiring() {
    return wiring;
  }

  public boolean isTrailed() {
    return trailed;
  }

  public Store newStore() {
    return new Store(layout, rootCells, trailed);
  }

  /** The variables numbered below this make up a solution. */
  public int visibleCount() {
    return visibleCount;
  }

  /**
   * The variables that are functions of visible ones, so that deciding them repeats no solution.
   */
  public int[] derived() {
    return derived;
  }

  /** The hidden variables, in groups that share no constraint. */
  public int[][] hiddenComponents() {
    return hiddenComponents;
  }
}
