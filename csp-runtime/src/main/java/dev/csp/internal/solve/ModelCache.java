package dev.csp.internal.solve;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.base.Domain;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.fd.search.Task;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattening;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Labelling;
import dev.csp.internal.model.Levels;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.RestartPolicy;
import dev.csp.internal.model.Term;
import dev.csp.internal.portfolio.PlannedModel;
import dev.csp.internal.portfolio.Problem;
import dev.csp.internal.presolve.Statement;
import dev.csp.internal.run.Run;
import dev.csp.options.Engine;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Flattens and presolves a network. It keeps a small model and its plan from one solve to the next,
 * for as long as only its clues change, which give a variable its value. Those are kept apart even
 * the first time, so that a solve does not depend on the ones before it.
 */
final class ModelCache {
  /** A larger model takes long enough to solve that its set-up hardly shows. */
  private static final int MAX_VARIABLES = 512;

  private static final int MAX_CONSTRAINTS = 5000;

  /** An entry goes with its model's class, and so holds no class loader alive. */
  private static final ClassValue<ModelCache> CACHES =
      new ClassValue<>() {
        @Override
        protected ModelCache computeValue(Class<?> type) {
          return new ModelCache();
        }
      };

  /** All that a model and its plan depend on. */
  private record Key(
      List<Domain> domains,
      int visibleCount,
      List<Term> rules,
      List<Labelling> hints,
      @Nullable RestartPolicy restarts,
      int maxCopiedCells) {}

  private record Entry(Key key, PlannedModel model) {}

  private volatile SoftReference<@Nullable Entry> latest = new SoftReference<>(null);

  static ModelCache of(Definition definition) {
    return CACHES.get(definition.origin());
  }

  /**
   * The problem of what a network states, with some tasks left to search.
   *
   * @param origins the place in the source of each constraint, or nothing
   * @throws Contradiction if it plainly has no solution
   */
  Problem problemOf(
      Network network, Statement stated, List<String> origins, List<Task> tasks, Run run) {
    List<Domain> domains = stated.domains();
    List<Term> constraints = stated.constraints();
    Engine engine = run.techniques().engine();
    if (!run.settings().isFree()
        || (engine != Engine.AUTO && engine != Engine.PROPAGATE)
        || run.goal().optimises()
        || !network.start().isEmpty()
        || network.lists() != null
        || domains.size() > MAX_VARIABLES
        || constraints.size() > MAX_CONSTRAINTS) {
      return new Problem(flatten(network, stated, origins, run), List.of(), tasks);
    }
    List<Assignment> clues = new ArrayList<>();
    List<Term> rules = new ArrayList<>();
    for (Term constraint : constraints) {
      Assignment clue = clueOf(constraint, domains);
      if (clue == null) {
        rules.add(constraint);
      } else {
        clues.add(clue);
      }
    }
    Key key =
        new Key(
            domains,
            network.visibleCount(),
            rules,
            network.hints(),
            network.restarts(),
            run.settings().maxCopiedCells());
    Entry entry = latest.get();
    if (entry == null || !entry.key.equals(key)) {
      Statement general = new Statement(domains, stated.visibleCount(), rules, null);
      entry = new Entry(key, flatten(network, general, origins, run));
      latest = new SoftReference<>(entry);
    }
    return new Problem(entry.model, clues, tasks);
  }

  private static PlannedModel flatten(
      Network network, Statement stated, List<String> origins, Run run) {
    Objective objective = run.goal().optimises() ? network.objective() : null;
    List<Term> constraints = stated.constraints();
    Term cost = stated.cost();
    FlatModel empty =
        new FlatModel(stated.domains(), stated.visibleCount(), List.copyOf(network.labellings()));
    empty.suggest(List.copyOf(network.hints()));
    empty.restartBy(network.restarts());
    empty.suggestStart(network.start());
    empty.layOut(network.declarations());
    empty.divideCost(objective == null ? Levels.SINGLE : objective.levels());
    empty.setLists(network.lists());
    return new PlannedModel(
        PlannedModel.needsAsWritten(run)
            ? Flattening.asWritten(empty, constraints, origins, cost, run.deadline())
            : Catalogue.presolve(Flattening.simplified(empty, constraints, cost, run.deadline())));
  }

  /** A wider variable is worth a new plan, in which its neighbours may become words. */
  private static @Nullable Assignment clueOf(Term constraint, List<Domain> domains) {
    return (Forms.is(constraint, Operator.EQUAL)
            && constraint.operands().get(0) instanceof Term.Variable variable
            && constraint.operands().get(1) instanceof Term.Constant value
            && !domains.get(variable.index()).isEmpty()
            && domains.get(variable.index()).span() <= Long.SIZE)
        ? new Assignment(variable.index(), value.value())
        : null;
  }
}
