package com.example.school;

import dev.csp.Result;
import dev.csp.Solver;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Plans a week from a file of lessons, and plans it again when a teacher must miss a day. */
public final class School {
  private static final int PERIODS = 4;
  private static final List<Slot> WEEK =
      IntStream.range(0, 5 * PERIODS)
          .mapToObj(i -> new Slot(DayOfWeek.of(1 + i / PERIODS), 1 + i % PERIODS))
          .toList();

  private final List<Lesson> lessons = new ArrayList<>();
  private final PrintStream out;

  /** Reads a line for each course, below a header: subject, teacher, group and lessons a week. */
  School(Path courses, PrintStream out) throws IOException {
    this.out = out;
    for (String line : Files.readAllLines(courses).stream().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      for (int i = 0; i < Integer.parseInt(cells[3]); i++) {
        lessons.add(new Lesson(cells[0], cells[1], cells[2]));
      }
    }
  }

  /** Takes the file of courses. */
  public static void main(String[] arguments) throws IOException {
    School school = new School(Path.of(arguments[0]), System.out);
    school.replan(school.plan(), "science-1", DayOfWeek.WEDNESDAY);
  }

  TimetableSolver.Solution plan() {
    return solve(solverFor(Map.of()));
  }

  /** The lessons before the day have been given, so they stay where they are. */
  TimetableSolver.Solution replan(TimetableSolver.Solution last, String teacher, DayOfWeek day) {
    out.printf("%n%s is away on %s.%n", teacher, day);
    Solver<TimetableSolver.Solution> solver = solverFor(Map.of(teacher, day)).from(last);
    List<Lesson> planned = last.toModel().lessons;
    for (int i = 0; i < planned.size(); i++) {
      Lesson lesson = planned.get(i);
      if (lesson.slot.day().compareTo(day) < 0) {
        solver = solver.fix("lessons[" + i + "].slot", lesson.slot);
        solver = solver.fix("lessons[" + i + "].room", lesson.room);
      }
    }
    return solve(solver);
  }

  private Solver<TimetableSolver.Solution> solverFor(Map<String, DayOfWeek> dayOff) {
    return TimetableSolver.builder()
        .slots(WEEK)
        .rooms(List.of("Room 1", "Room 2", "Lab"))
        .lessons(lessons)
        .dayOff(dayOff)
        .timeLimit(Duration.ofSeconds(30))
        .build()
        .patience(Duration.ofSeconds(1));
  }

  private TimetableSolver.Solution solve(Solver<TimetableSolver.Solution> solver) {
    Result<TimetableSolver.Solution> result = solver.run(out::println);
    if (result.solutions().isEmpty()) {
      throw new IllegalStateException(
          result.isComplete()
              ? "these rules cannot hold together: " + solver.explain()
              : "the time is up: " + result.nearest());
    }
    TimetableSolver.Solution plan = result.solutions().get(0);
    print(plan.toModel());
    out.println(solver.score(plan));
    return plan;
  }

  private void print(Timetable timetable) {
    timetable.lessons.stream()
        .sorted(
            Comparator.<Lesson, String>comparing(lesson -> lesson.group)
                .thenComparing(lesson -> WEEK.indexOf(lesson.slot)))
        .forEach(
            lesson ->
                out.printf(
                    "%-4s %-12s %-10s %-12s %s%n",
                    lesson.group, lesson.slot, lesson.subject, lesson.teacher, lesson.room));
  }
}
