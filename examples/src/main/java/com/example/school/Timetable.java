package com.example.school;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Maximize;
import dev.csp.annotations.Minimize;
import dev.csp.annotations.Param;
import java.time.DayOfWeek;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** What a school's week must be like, and what makes it a good one. */
class Timetable {
  @Param List<Slot> slots = List.of();
  @Param List<String> rooms = List.of();
  @Param List<Lesson> lessons = List.of();
  @Param Map<String, DayOfWeek> dayOff = Map.of();

  @Constraint
  boolean nobodyIsInTwoPlaces() {
    return isSingle(lesson -> lesson.teacher) && isSingle(lesson -> lesson.group);
  }

  @Constraint
  boolean noRoomIsShared() {
    return isSingle(lesson -> lesson.room);
  }

  @Constraint
  boolean daysOffAreKept() {
    for (Lesson lesson : lessons) {
      if (lesson.slot.day() == dayOff.get(lesson.teacher)) {
        return false;
      }
    }
    return true;
  }

  @Constraint
  boolean chemistryIsInALab() {
    return lessons.stream()
        .filter(lesson -> lesson.subject.equals("Chemistry"))
        .allMatch(lesson -> lesson.room.startsWith("Lab"));
  }

  @Minimize
  int changesOfRoom() {
    return pairs((a, b) -> a.teacher.equals(b.teacher) && !a.room.equals(b.room));
  }

  @Maximize
  int lessonsInARow() {
    return pairs((a, b) -> a.teacher.equals(b.teacher) && a.slot.touches(b.slot));
  }

  @Minimize(weight = 3)
  int repeatedSubjects() {
    return pairs(
        (a, b) -> a.group.equals(b.group) && a.subject.equals(b.subject) && a.slot.touches(b.slot));
  }

  /** Whether no two lessons need the same person or thing at once. */
  private boolean isSingle(Function<Lesson, String> need) {
    Set<List<Object>> taken = new HashSet<>();
    return lessons.stream().allMatch(lesson -> taken.add(List.of(lesson.slot, need.apply(lesson))));
  }

  private int pairs(BiPredicate<Lesson, Lesson> test) {
    int count = 0;
    for (int i = 0; i < lessons.size(); i++) {
      for (int j = i + 1; j < lessons.size(); j++) {
        count += test.test(lessons.get(i), lessons.get(j)) ? 1 : 0;
      }
    }
    return count;
  }
}
