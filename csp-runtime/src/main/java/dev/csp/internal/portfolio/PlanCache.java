package dev.csp.internal.portfolio;

import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.plan.Planner;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.kernels.Bitboards;
import dev.csp.internal.model.Data;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Settings;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the plan of a small model from one solve to the next, for as long as only its clues change,
 * which give a variable its value. Those are applied to the plan's first state even the first time,
 * so that a solve does not depend on the ones before it.
 */
public final class PlanCache {
  private static final int MAX_VARIABLES = 512;
  private static final int MAX_CONSTRAINTS = 5000;

  /** An entry goes with its model's class, and so holds no class loader alive. */
  private static final ClassValue<PlanCache> CACHES =
      new ClassValue<>() {
        @Override
        protected PlanCache computeValue(Class<?> type) {
          return new PlanCache();
        }
      };

  /** A plan, with its boards if it can have some. The plan is null if there is no solution. */
  record Planned(@Nullable Plan plan, @Nullable Bitboards boards) {
    static Planned of(Problem problem, List<Term> constraints) {
      Settings settings = problem.settings();
      Plan plan = planOf(problem, constraints);
      List<Term> narrower =
          (plan != null && settings.isFree())
              ? Replanning.atStart(plan, problem.deadline())
              : List.of();
      if (!narrower.isEmpty()) {
        plan = planOf(problem, Stream.concat(constraints.stream(), narrower.stream()).toList());
      }
      return new Planned(
          plan,
          (plan != null && settings.isFree() && !problem.goal().optimises())
              ? Bitboards.of(plan)
              : null);
    }

    private static @Nullable Plan planOf(Problem problem, List<Term> constraints) {
      return Planner.plan(
          problem.network(),
          constraints,
          problem.origins(),
          problem.objective(),
          problem.settings().techniques(),
          problem.tracer(),
          problem.settings().maxCopiedCells());
    }
  }

  /** All that a plan depends on. */
  private record Key(
      List<Domain> domains, int visibleCount, List<Term> constraints, int maxCopiedCells) {}

  private record Entry(Key key, Planned planned) {}

  private volatile SoftReference<@Nullable Entry> latest = new SoftReference<>(null);

  public static PlanCache of(Definition definition) {
    return CACHES.get(definition.origin());
  }

  Planned plan(Problem problem) {
    List<Domain> domains = problem.network().domains();
    if (!problem.settings().isFree()
        || problem.goal().optimises()
        || domains.size() > MAX_VARIABLES
        || problem.constraints().size() > MAX_CONSTRAINTS) {
      return Planned.of(problem, problem.constraints());
    }
    List<Term> clues = new ArrayList<>();
    List<Term> rules = new ArrayList<>();
    problem
        .constraints()
        .forEach(constraint -> (isClue(constraint, domains) ? clues : rules).add(constraint));
    Key key =
        new Key(
            domains, problem.network().visibleCount(), rules, problem.settings().maxCopiedCells());
    Entry entry = latest.get();
    if (entry == null || !entry.key.equals(key)) {
      entry = new Entry(key, Planned.of(problem, rules));
      latest = new SoftReference<>(entry);
    }
    Planned general = entry.planned;
    return (general.plan == null || clues.isEmpty())
        ? general
        : new Planned(
            general.plan.narrowed(
                store -> clues.stream().allMatch(clue -> apply(clue, store)), problem.deadline()),
            general.boards);
  }

  private static boolean isClue(Term constraint, List<Domain> domains) {
    return Forms.is(constraint, Operator.EQUAL)
        && constraint.operands().get(0) instanceof Term.Variable variable
        && constraint.operands().get(1) instanceof Term.Constant
        && !domains.get(variable.index()).isEmpty()
        && domains.get(variable.index()).span() <= Long.SIZE;
  }

  private static boolean apply(Term clue, Store store) {
    return store.fix(
        ((Term.Variable) clue.operands().get(0)).index(), Data.valueOf(clue.operands().get(1)));
  }
}
