package dev.csp.benchmarks.plans;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The peers of {@code TaskAssignment}. */
public final class Assigning implements Peers.Problem {
  /** A task as Timefold plans it. */
  @PlanningEntity
  @SuppressWarnings("NullAway.Init") // Timefold fills the variables in.
  public static class Task {
    @PlanningId Integer id;
    int[] cents;
    @PlanningVariable Integer worker;
  }

  /** Timefold's problem and solution. */
  @PlanningSolution
  @SuppressWarnings("NullAway.Init") // The same.
  public static class Team {
    @ValueRangeProvider List<Integer> workers;
    @PlanningEntityCollectionProperty List<Task> tasks = new ArrayList<>();
    @PlanningScore HardSoftScore score;
  }

  /** Timefold's constraint streams. */
  public static class Rules implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
      return new Constraint[] {
        factory
            .forEachUniquePair(Task.class, equal(task -> task.worker))
            .penalize(HardSoftScore.ONE_HARD)
            .asConstraint("one task each"),
        factory
            .forEach(Task.class)
            .penalize(HardSoftScore.ONE_SOFT, task -> task.cents[task.worker])
            .asConstraint("cost")
      };
    }
  }

  @Override
  public boolean withTimefold(PlanClass plan, Peers peers) {
    Team problem = new Team();
    for (int[] cents : plan.get("cents", int[][].class)) {
      Task task = new Task();
      task.id = problem.tasks.size();
      task.cents = cents;
      problem.tasks.add(task);
    }
    problem.workers = IntStream.range(0, problem.tasks.size()).boxed().toList();
    List<Integer> best =
        peers.timefold(problem, Rules.class, Task.class).tasks.stream()
            .map(task -> task.worker)
            .toList();
    plan.set("worker", best);
    return best.stream().allMatch(Objects::nonNull);
  }

  @Override
  public boolean withCpSat(PlanClass plan, Peers peers) {
    long[][] cents = plan.get("cents", long[][].class);
    CpModel model = Peers.newModel();
    Choices worker = new Choices(model, cents.length, cents.length, (task, each) -> true);
    List<Integer> all = IntStream.range(0, cents.length).boxed().toList();
    LinearExprBuilder cost = LinearExpr.newBuilder();
    for (int i : all) {
      model.addExactlyOne(worker.takers(all, i));
      worker.of(i).forEach((each, truth) -> cost.addTerm(truth, cents[i][each]));
    }
    model.minimize(cost);
    return peers.cpSat(model, solver -> plan.set("worker", worker.valuesIn(solver)));
  }
}
