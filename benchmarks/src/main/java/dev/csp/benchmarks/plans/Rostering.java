package dev.csp.benchmarks.plans;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The peers of {@code NurseRoster}. */
public final class Rostering implements Peers.Problem {
  private static final int MAX_RUN = 5;

  enum Shift {
    OFF(0),
    EARLY(8),
    LATE(8),
    NIGHT(10);

    final int hours;

    Shift(int hours) {
      this.hours = hours;
    }

    boolean mayPrecede(Shift next) {
      return this == NIGHT ? (next == NIGHT || next == OFF) : (this != LATE || next != EARLY);
    }
  }

  record Nurse(String name, Set<String> skills, int maxHours, Set<LocalDate> unavailable) {}

  record Request(int nurse, int day, Shift shift, int weight) {}

  record Need(int day, Shift shift, int count) {}

  /** What one nurse does on one day. */
  @PlanningEntity
  @SuppressWarnings("NullAway.Init") // Timefold fills the variables in.
  public static class Duty {
    Nurse nurse;
    int row;
    int day;
    LocalDate date;
    @PlanningVariable Shift shift;
  }

  /** Timefold's problem and solution. */
  @PlanningSolution
  @SuppressWarnings("NullAway.Init") // The same.
  public static class Roster {
    @ValueRangeProvider List<Shift> shifts = List.of(Shift.values());
    @ProblemFactCollectionProperty List<Request> requests;
    @ProblemFactCollectionProperty List<Need> needs;
    @PlanningEntityCollectionProperty List<Duty> duties = new ArrayList<>();
    @PlanningScore HardSoftScore score;
  }

  /** Timefold's constraint streams. */
  public static class Rules implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
      var working = factory.forEach(Duty.class).filter(duty -> duty.shift != Shift.OFF);
      var nextDays =
          factory
              .forEach(Duty.class)
              .join(
                  Duty.class,
                  equal(duty -> duty.row),
                  equal(duty -> duty.day + 1, duty -> duty.day));
      return new Constraint[] {
        factory
            .forEach(Need.class)
            .join(
                Duty.class,
                equal(Need::day, duty -> duty.day),
                equal(Need::shift, duty -> duty.shift))
            .groupBy((need, duty) -> need, ConstraintCollectors.countBi())
            .complement(Need.class, need -> 0)
            .filter((need, count) -> count < need.count)
            .penalize(HardSoftScore.ONE_HARD, (need, count) -> need.count - count)
            .asConstraint("demand"),
        factory
            .forEach(Need.class)
            .filter(need -> need.shift == Shift.NIGHT)
            .ifNotExists(
                working.filter(
                    duty -> duty.shift == Shift.NIGHT && duty.nurse.skills.contains("senior")),
                equal(Need::day, duty -> duty.day))
            .penalize(HardSoftScore.ONE_HARD)
            .asConstraint("senior"),
        working
            .groupBy(
                duty -> duty.nurse.maxHours,
                duty -> duty.row,
                ConstraintCollectors.sum(duty -> duty.shift.hours))
            .filter((most, row, hours) -> hours > most)
            .penalize(HardSoftScore.ONE_HARD, (most, row, hours) -> 1 + (hours - most) / 4)
            .asConstraint("hours"),
        working
            .filter(duty -> duty.nurse.unavailable.contains(duty.date))
            .penalize(HardSoftScore.ofHard(2))
            .asConstraint("unavailable"),
        nextDays
            .filter((duty, next) -> !duty.shift.mayPrecede(next.shift))
            .penalize(HardSoftScore.ofHard(2))
            .asConstraint("rest"),
        working
            .groupBy(
                duty -> duty.row, ConstraintCollectors.toConsecutiveSequences(duty -> duty.day))
            .flattenLast(chain -> chain.getConsecutiveSequences())
            .filter((row, run) -> run.getCount() > MAX_RUN)
            .penalize(HardSoftScore.ofHard(2), (row, run) -> run.getCount() - MAX_RUN)
            .asConstraint("days in a row"),
        factory
            .forEach(Request.class)
            .join(
                Duty.class,
                equal(Request::nurse, duty -> duty.row),
                equal(Request::day, duty -> duty.day))
            .filter((request, duty) -> request.shift != duty.shift)
            .penalize(HardSoftScore.ONE_SOFT, (request, duty) -> request.weight)
            .asConstraint("requests"),
        nextDays
            .filter(
                (duty, next) ->
                    duty.date.getDayOfWeek() == DayOfWeek.SATURDAY
                        && (duty.shift == Shift.OFF) != (next.shift == Shift.OFF))
            .penalize(HardSoftScore.ofSoft(2))
            .asConstraint("split weekends")
      };
    }
  }

  private static List<Need> needsOf(PlanClass plan) {
    return IntStream.range(0, plan.get("days", Integer.class))
        .boxed()
        .flatMap(
            day ->
                ((Map<?, ?>) plan.raw("demand"))
                    .entrySet().stream()
                        .map(
                            each ->
                                new Need(
                                    day,
                                    Shift.valueOf(each.getKey().toString()),
                                    (Integer) each.getValue())))
        .sorted(Comparator.comparing(Need::day).thenComparing(Need::shift))
        .toList();
  }

  private static void setRoster(PlanClass plan, List<Shift> shifts) {
    int days = plan.get("days", Integer.class);
    plan.set(
        "roster",
        IntStream.range(0, shifts.size() / days)
            .mapToObj(row -> shifts.subList(row * days, (row + 1) * days))
            .toList());
  }

  @Override
  public boolean withTimefold(PlanClass plan, Peers peers) {
    Roster problem = new Roster();
    problem.requests = plan.list("requests", Request.class);
    problem.needs = needsOf(plan);
    List<Nurse> nurses = plan.list("nurses", Nurse.class);
    int days = plan.get("days", Integer.class);
    for (int cell = 0; cell < nurses.size() * days; cell++) {
      Duty duty = new Duty();
      duty.row = cell / days;
      duty.day = cell % days;
      duty.nurse = nurses.get(duty.row);
      duty.date = ((LocalDate) plan.raw("firstDay")).plusDays(duty.day);
      problem.duties.add(duty);
    }
    List<Shift> best =
        peers.timefold(problem, Rules.class, Duty.class).duties.stream()
            .map(duty -> duty.shift)
            .toList();
    setRoster(plan, best);
    return best.stream().allMatch(Objects::nonNull);
  }

  @Override
  public boolean withCpSat(PlanClass plan, Peers peers) {
    List<Nurse> nurses = plan.list("nurses", Nurse.class);
    int days = plan.get("days", Integer.class);
    LocalDate firstDay = (LocalDate) plan.raw("firstDay");
    Shift[] shifts = Shift.values();
    CpModel model = Peers.newModel();
    Choices duty = new Choices(model, nurses.size() * days, shifts.length, (cell, shift) -> true);
    BiFunction<Integer, Shift, BoolVar> has =
        (cell, shift) -> requireNonNull(duty.of(cell).get(List.of(shifts).indexOf(shift)));
    for (Need need : needsOf(plan)) {
      List<Integer> column =
          IntStream.range(0, nurses.size()).mapToObj(row -> row * days + need.day).toList();
      model.addGreaterOrEqual(
          LinearExpr.sum(
              column.stream().map(cell -> has.apply(cell, need.shift)).toArray(BoolVar[]::new)),
          need.count);
      if (need.shift == Shift.NIGHT) {
        model.addBoolOr(
            column.stream()
                .filter(cell -> nurses.get(cell / days).skills.contains("senior"))
                .map(cell -> has.apply(cell, Shift.NIGHT))
                .toArray(BoolVar[]::new));
      }
    }
    LinearExprBuilder cost = LinearExpr.newBuilder();
    for (int row = 0; row < nurses.size(); row++) {
      LinearExprBuilder hours = LinearExpr.newBuilder();
      for (int day = 0; day < days; day++) {
        int cell = row * days + day;
        for (Shift shift : shifts) {
          hours.addTerm(has.apply(cell, shift), shift.hours);
          for (Shift next : shifts) {
            if (day > 0 && !shift.mayPrecede(next)) {
              model.addImplication(has.apply(cell - 1, shift), has.apply(cell, next).not());
            }
          }
        }
        BoolVar isOff = has.apply(cell, Shift.OFF);
        if (nurses.get(row).unavailable.contains(firstDay.plusDays(day))) {
          model.addEquality(isOff, 1);
        }
        if (day >= MAX_RUN) {
          model.addBoolOr(
              IntStream.rangeClosed(cell - MAX_RUN, cell)
                  .mapToObj(each -> has.apply(each, Shift.OFF))
                  .toArray(BoolVar[]::new));
        }
        if (day > 0 && firstDay.plusDays(day).getDayOfWeek() == DayOfWeek.SUNDAY) {
          BoolVar isSplit = model.newBoolVar("");
          model.addEquality(isOff, has.apply(cell - 1, Shift.OFF)).onlyEnforceIf(isSplit.not());
          cost.addTerm(isSplit, 2);
        }
      }
      model.addLessOrEqual(hours, nurses.get(row).maxHours);
    }
    plan.list("requests", Request.class)
        .forEach(
            request ->
                cost.addTerm(
                    has.apply(request.nurse * days + request.day, request.shift).not(),
                    request.weight));
    model.minimize(cost);
    return peers.cpSat(
        model,
        solver ->
            setRoster(
                plan,
                IntStream.of(duty.valuesIn(solver)).mapToObj(value -> shifts[value]).toList()));
  }
}
