package dev.csp.benchmarks.plans;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeFactory;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The peers of {@code FlexibleJobShop}. */
public final class Shop implements Peers.Problem {
  record Operation(int job, Map<Integer, Integer> minutesByMachine) {}

  /**
   * As in Timefold's project scheduling, an operation starts some delay after the one before it has
   * ended.
   */
  @PlanningEntity
  @SuppressWarnings("NullAway.Init") // Timefold fills the variables in.
  public static class Step {
    @PlanningId Integer id;
    Operation operation;
    int longestDelay;
    @Nullable Step previous;

    @PlanningVariable(valueRangeProviderRefs = "machines")
    Integer machine;

    @PlanningVariable(valueRangeProviderRefs = "delays")
    Integer delay;

    @ShadowVariable(supplierName = "computeEnd")
    Integer end;

    @ValueRangeProvider(id = "machines")
    public List<Integer> getMachines() {
      return List.copyOf(operation.minutesByMachine.keySet());
    }

    @ValueRangeProvider(id = "delays")
    public CountableValueRange<Integer> getDelays() {
      return ValueRangeFactory.createIntValueRange(0, longestDelay);
    }

    @ShadowSources({"machine", "delay", "previous.end"})
    public Integer computeEnd() {
      return (previous == null || previous.end == null ? 0 : previous.end)
          + (delay == null ? 0 : delay)
          + minutes();
    }

    int minutes() {
      return operation.minutesByMachine.getOrDefault(machine, 0);
    }

    int start() {
      return end - minutes();
    }
  }

  /** Timefold's problem and solution. */
  @PlanningSolution
  @SuppressWarnings("NullAway.Init") // The same.
  public static class Schedule {
    @PlanningEntityCollectionProperty List<Step> steps = new ArrayList<>();
    @PlanningScore HardSoftScore score;
  }

  /** Timefold's constraint streams. */
  public static class Rules implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
      return new Constraint[] {
        factory
            .forEachUniquePair(
                Step.class,
                equal(step -> step.machine),
                Joiners.overlapping(Step::start, step -> step.end))
            .penalize(
                HardSoftScore.ONE_HARD,
                (one, other) -> Math.min(one.end, other.end) - Math.max(one.start(), other.start()))
            .asConstraint("one at a time"),
        factory
            .forEach(Step.class)
            .groupBy(ConstraintCollectors.max((Step step) -> step.end))
            .penalize(HardSoftScore.ONE_SOFT, latest -> latest)
            .asConstraint("makespan")
      };
    }
  }

  @Override
  public boolean withTimefold(PlanClass plan, Peers peers) {
    Schedule problem = new Schedule();
    for (Operation operation : plan.list("operations", Operation.class)) {
      Step step = new Step();
      step.id = problem.steps.size();
      step.operation = operation;
      step.longestDelay = plan.get("horizon", Integer.class) / 4;
      step.previous =
          (step.id > 0 && problem.steps.get(step.id - 1).operation.job == operation.job)
              ? problem.steps.get(step.id - 1)
              : null;
      problem.steps.add(step);
    }
    List<Step> best = peers.timefold(problem, Rules.class, Step.class).steps;
    plan.set("start", best.stream().map(Step::start).toList());
    plan.set("machine", best.stream().map(step -> step.machine).toList());
    return best.stream().allMatch(step -> step.machine != null && step.delay != null);
  }

  @Override
  public boolean withCpSat(PlanClass plan, Peers peers) {
    List<Operation> operations = plan.list("operations", Operation.class);
    int horizon = plan.get("horizon", Integer.class);
    int machines = plan.get("machines", Integer.class);
    CpModel model = Peers.newModel();
    Choices machine =
        new Choices(
            model,
            operations.size(),
            machines,
            (i, m) -> operations.get(i).minutesByMachine.containsKey(m));
    IntVar[] starts =
        Stream.generate(() -> model.newIntVar(0, horizon, ""))
            .limit(operations.size())
            .toArray(IntVar[]::new);
    IntVar makespan = model.newIntVar(0, 2L * horizon, "");
    List<List<IntervalVar>> onMachines =
        Stream.<List<IntervalVar>>generate(ArrayList::new).limit(machines).toList();
    List<LinearExprBuilder> loads =
        Stream.generate(LinearExpr::newBuilder).limit(machines).toList();
    for (int i = 0; i < starts.length; i++) {
      LinearExprBuilder end = LinearExpr.newBuilder().add(starts[i]);
      for (Map.Entry<Integer, BoolVar> each : machine.of(i).entrySet()) {
        int minutes = requireNonNull(operations.get(i).minutesByMachine.get(each.getKey()));
        onMachines
            .get(each.getKey())
            .add(model.newOptionalFixedSizeIntervalVar(starts[i], minutes, each.getValue(), ""));
        end.addTerm(each.getValue(), minutes);
        loads.get(each.getKey()).addTerm(each.getValue(), minutes);
      }
      boolean isLast = i + 1 == starts.length || operations.get(i + 1).job != operations.get(i).job;
      model.addLessOrEqual(end, isLast ? makespan : starts[i + 1]);
    }
    onMachines.forEach(model::addNoOverlap);
    loads.forEach(load -> model.addLessOrEqual(load, makespan));
    model.minimize(makespan);
    return peers.cpSat(
        model,
        solver -> {
          plan.set("start", Stream.of(starts).map(solver::value).toList());
          plan.set("machine", machine.valuesIn(solver));
        });
  }
}
