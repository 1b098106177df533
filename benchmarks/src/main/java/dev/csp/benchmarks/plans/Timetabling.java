package dev.csp.benchmarks.plans;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The peers of {@code SchoolTimetable}. */
public final class Timetabling implements Peers.Problem {
  record Timeslot(DayOfWeek day, LocalTime start, LocalTime end) {
    boolean touches(Timeslot other) {
      return day == other.day && (end.equals(other.start) || other.end.equals(start));
    }
  }

  record Course(String subject, String teacher, String group) {}

  /** A lesson as Timefold plans it. */
  @PlanningEntity
  @SuppressWarnings("NullAway.Init") // Timefold fills the variables in.
  public static class Lesson {
    @PlanningId Integer id;
    Course course;
    @PlanningVariable Timeslot timeslot;
    @PlanningVariable String room;
  }

  /** Timefold's problem and solution. */
  @PlanningSolution
  @SuppressWarnings("NullAway.Init") // The same.
  public static class Timetable {
    @ProblemFactCollectionProperty @ValueRangeProvider List<Timeslot> timeslots;
    @ValueRangeProvider List<String> rooms;
    @ProblemFactCollectionProperty List<DayOff> daysOff;
    @PlanningEntityCollectionProperty List<Lesson> lessons = new ArrayList<>();
    @PlanningScore HardSoftScore score;
  }

  record DayOff(String teacher, DayOfWeek day) {}

  /** Timefold's constraint streams. */
  public static class Rules implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
      return new Constraint[] {
        factory
            .forEachUniquePair(
                Lesson.class, equal(lesson -> lesson.timeslot), equal(lesson -> lesson.room))
            .penalize(HardSoftScore.ONE_HARD)
            .asConstraint("room conflict"),
        factory
            .forEachUniquePair(
                Lesson.class,
                equal(lesson -> lesson.timeslot),
                equal(lesson -> lesson.course.teacher))
            .penalize(HardSoftScore.ONE_HARD)
            .asConstraint("teacher conflict"),
        factory
            .forEachUniquePair(
                Lesson.class,
                equal(lesson -> lesson.timeslot),
                equal(lesson -> lesson.course.group))
            .penalize(HardSoftScore.ONE_HARD)
            .asConstraint("group conflict"),
        factory
            .forEach(Lesson.class)
            .ifExists(
                DayOff.class,
                equal(lesson -> lesson.course.teacher, DayOff::teacher),
                equal(lesson -> lesson.timeslot.day, DayOff::day))
            .penalize(HardSoftScore.ONE_HARD)
            .asConstraint("day off"),
        factory
            .forEach(Lesson.class)
            .filter(lesson -> !suits(lesson.room, lesson.course))
            .penalize(HardSoftScore.ONE_HARD)
            .asConstraint("lab"),
        factory
            .forEachUniquePair(Lesson.class, equal(lesson -> lesson.course.teacher))
            .filter((one, other) -> !one.room.equals(other.room))
            .penalize(HardSoftScore.ONE_SOFT)
            .asConstraint("room stability"),
        factory
            .forEachUniquePair(
                Lesson.class,
                equal(lesson -> lesson.course.teacher),
                equal(lesson -> lesson.timeslot.day))
            .filter((one, other) -> one.timeslot.touches(other.timeslot))
            .reward(HardSoftScore.ONE_SOFT)
            .asConstraint("time efficiency"),
        factory
            .forEachUniquePair(
                Lesson.class,
                equal(lesson -> lesson.course.group),
                equal(lesson -> lesson.course.subject),
                equal(lesson -> lesson.timeslot.day))
            .filter((one, other) -> one.timeslot.touches(other.timeslot))
            .penalize(HardSoftScore.ofSoft(3))
            .asConstraint("subject variety")
      };
    }
  }

  private static boolean suits(String room, Course course) {
    return !course.subject.equals("Chemistry") || room.startsWith("Lab");
  }

  private static List<DayOff> daysOffOf(PlanClass plan) {
    return ((Map<?, ?>) plan.raw("dayOff"))
        .entrySet().stream()
            .map(each -> new DayOff((String) each.getKey(), (DayOfWeek) each.getValue()))
            .toList();
  }

  @Override
  public boolean withTimefold(PlanClass plan, Peers peers) {
    Timetable problem = new Timetable();
    problem.timeslots = plan.list("timeslots", Timeslot.class);
    problem.rooms = plan.list("rooms", String.class);
    problem.daysOff = daysOffOf(plan);
    for (Course course : plan.list("lessons", Course.class)) {
      Lesson lesson = new Lesson();
      lesson.id = problem.lessons.size();
      lesson.course = course;
      problem.lessons.add(lesson);
    }
    List<Lesson> best = peers.timefold(problem, Rules.class, Lesson.class).lessons;
    plan.set(
        "slot", best.stream().map(lesson -> problem.timeslots.indexOf(lesson.timeslot)).toList());
    plan.set("room", best.stream().map(lesson -> problem.rooms.indexOf(lesson.room)).toList());
    return best.stream().allMatch(lesson -> lesson.timeslot != null && lesson.room != null);
  }

  /**
   * Pairs of lessons are counted through the slots and rooms of each teacher, so the model grows
   * with the lessons.
   */
  @Override
  public boolean withCpSat(PlanClass plan, Peers peers) {
    List<Timeslot> timeslots = plan.list("timeslots", Timeslot.class);
    List<String> rooms = plan.list("rooms", String.class);
    List<Course> courses = plan.list("lessons", Course.class);
    List<DayOff> daysOff = daysOffOf(plan);
    CpModel model = Peers.newModel();
    int count = courses.size();
    Choices slot =
        new Choices(
            model,
            count,
            timeslots.size(),
            (i, t) -> !daysOff.contains(new DayOff(courses.get(i).teacher, timeslots.get(t).day)));
    Choices room =
        new Choices(model, count, rooms.size(), (i, r) -> suits(rooms.get(r), courses.get(i)));
    IntVar[] places = new IntVar[count];
    for (int i = 0; i < count; i++) {
      LinearExprBuilder place = LinearExpr.newBuilder();
      slot.of(i).forEach((t, truth) -> place.addTerm(truth, (long) t * rooms.size()));
      room.of(i).forEach((r, truth) -> place.addTerm(truth, r));
      places[i] = model.newIntVar(0, (long) timeslots.size() * rooms.size() - 1, "");
      model.addEquality(places[i], place);
    }
    model.addAllDifferent(places);
    LinearExprBuilder cost = LinearExpr.newBuilder();
    for (List<Integer> own : Choices.groups(count, i -> courses.get(i).teacher)) {
      weighNeighbours(model, slot, own, timeslots, -1, cost);
      for (int r = 0; r < rooms.size(); r++) {
        IntVar inRoom = model.newIntVar(0, own.size(), "");
        IntVar pairs = model.newIntVar(0, (long) own.size() * own.size(), "");
        model.addEquality(inRoom, LinearExpr.sum(room.takers(own, r)));
        model.addElement(
            inRoom,
            LongStream.rangeClosed(0, own.size()).map(k -> k * (k - 1) / 2).toArray(),
            pairs);
        cost.addTerm(pairs, -1);
      }
    }
    for (List<Integer> own : Choices.groups(count, i -> courses.get(i).group)) {
      IntStream.range(0, timeslots.size()).forEach(t -> model.addAtMostOne(slot.takers(own, t)));
    }
    for (List<Integer> own :
        Choices.groups(count, i -> List.of(courses.get(i).group, courses.get(i).subject))) {
      weighNeighbours(model, slot, own, timeslots, 3, cost);
    }
    model.minimize(cost);
    return peers.cpSat(
        model,
        solver -> {
          plan.set("slot", slot.valuesIn(solver));
          plan.set("room", room.valuesIn(solver));
        });
  }

  /** Keeps some lessons in different slots, and adds a weight for each two that touch. */
  private static void weighNeighbours(
      CpModel model,
      Choices slot,
      List<Integer> lessons,
      List<Timeslot> timeslots,
      int weight,
      LinearExprBuilder cost) {
    BoolVar[] isTaken = new BoolVar[timeslots.size()];
    for (int t = 0; t < isTaken.length && lessons.size() > 1; t++) {
      isTaken[t] = model.newBoolVar("");
      model.addEquality(isTaken[t], LinearExpr.sum(slot.takers(lessons, t)));
      if (t > 0 && timeslots.get(t).touches(timeslots.get(t - 1))) {
        BoolVar both = model.newBoolVar("");
        model.addMinEquality(both, new BoolVar[] {isTaken[t - 1], isTaken[t]});
        cost.addTerm(both, weight);
      }
    }
  }
}
