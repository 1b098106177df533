package plans;

import dev.csp.annotations.*;
import java.time.*;
import java.util.*;
import java.util.stream.*;

/** 100 lessons into 25 timeslots and 6 rooms. */
public class SchoolTimetable {
  static final int SCALE = Integer.getInteger("scale", 1);

  public record Timeslot(DayOfWeek day, LocalTime start, LocalTime end) {}

  public record Lesson(String subject, String teacher, String group) {}

  @Param List<Timeslot> timeslots = demoTimeslots();

  @Param
  List<String> rooms =
      IntStream.range(0, 6 * SCALE).mapToObj(r -> r % 6 == 5 ? "Lab " + r : "Room " + r).toList();

  @Param List<Lesson> lessons = demoLessons();

  @Param
  Map<String, DayOfWeek> dayOff =
      Map.of("Teacher 0", DayOfWeek.FRIDAY, "Teacher 3", DayOfWeek.MONDAY);

  @Var(size = "lessons.size()")
  @Domain("0..timeslots.size()-1")
  int[] slot;

  @Var(size = "lessons.size()")
  @Domain("0..rooms.size()-1")
  int[] room;

  @Constraint
  boolean noRoomConflict() {
    Set<List<Integer>> taken = new HashSet<>();
    for (int i = 0; i < lessons.size(); i++) {
      if (!taken.add(List.of(slot[i], room[i]))) return false;
    }
    return true;
  }

  @Constraint
  boolean noTeacherConflict() {
    for (int i = 0; i < lessons.size(); i++) {
      for (int j = i + 1; j < lessons.size(); j++) {
        if (lessons.get(i).teacher().equals(lessons.get(j).teacher()) && slot[i] == slot[j])
          return false;
      }
    }
    return true;
  }

  @Constraint
  boolean noGroupConflict() {
    return IntStream.range(0, lessons.size())
        .allMatch(
            i ->
                IntStream.range(i + 1, lessons.size())
                    .filter(j -> lessons.get(i).group().equals(lessons.get(j).group()))
                    .noneMatch(j -> slot[i] == slot[j]));
  }

  @Constraint
  boolean daysOffAreKept() {
    for (int i = 0; i < lessons.size(); i++) {
      Timeslot when = timeslots.get(slot[i]);
      if (when.day() == dayOff.get(lessons.get(i).teacher())) return false;
    }
    return true;
  }

  @Constraint
  boolean chemistryIsInTheLab() {
    for (int i = 0; i < lessons.size(); i++) {
      if (lessons.get(i).subject().equals("Chemistry") && !rooms.get(room[i]).startsWith("Lab"))
        return false;
    }
    return true;
  }

  private boolean backToBack(int i, int j) {
    Timeslot a = timeslots.get(slot[i]), b = timeslots.get(slot[j]);
    return a.day() == b.day() && (a.end().equals(b.start()) || b.end().equals(a.start()));
  }

  @Minimize
  int penalty() {
    int penalty = 0;
    for (int i = 0; i < lessons.size(); i++) {
      for (int j = i + 1; j < lessons.size(); j++) {
        Lesson a = lessons.get(i), b = lessons.get(j);
        if (a.teacher().equals(b.teacher())) {
          if (room[i] != room[j]) penalty += 1;
          if (backToBack(i, j)) penalty -= 1;
        }
        if (a.group().equals(b.group()) && a.subject().equals(b.subject()) && backToBack(i, j))
          penalty += 3;
      }
    }
    return penalty;
  }

  static List<Timeslot> demoTimeslots() {
    List<Timeslot> all = new ArrayList<>();
    for (DayOfWeek day : EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY))
      for (int hour : new int[] {8, 9, 10, 13, 14})
        all.add(new Timeslot(day, LocalTime.of(hour, 30), LocalTime.of(hour + 1, 30)));
    return all;
  }

  static List<Lesson> demoLessons() {
    Random random = new Random(1);
    List<String> subjects =
        List.of(
            "Math",
            "English",
            "Chemistry",
            "History",
            "Biology",
            "Spanish",
            "Art",
            "Physics",
            "Music",
            "Geography");
    return IntStream.range(0, 100 * SCALE)
        .mapToObj(
            i -> {
              int s = random.nextInt(subjects.size());
              return new Lesson(
                  subjects.get(s),
                  "Teacher " + (s + 10 * (i / 100)),
                  "Grade " + (7 + i % 5 + 5 * (i / 100)));
            })
        .toList();
  }
}
