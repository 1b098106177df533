package com.example.school;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.DayOfWeek;
import org.junit.jupiter.api.Test;

class SchoolTest {
  @Test
  void secondPlanKeepsThePastAndFreesTheDay() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    School school =
        new School(Path.of("src/main/data/courses.csv"), new PrintStream(out, true, UTF_8));

    TimetableSolver.Solution first = school.plan();
    Timetable before = first.toModel();
    Timetable after = school.replan(first, "science-1", DayOfWeek.TUESDAY).toModel();

    assertEquals(39, after.lessons.size());
    assertTrue(after.nobodyIsInTwoPlaces() && after.noRoomIsShared());
    assertTrue(after.dayOff.containsKey("science-1") && after.daysOffAreKept());
    for (int i = 0; i < before.lessons.size(); i++) {
      if (before.lessons.get(i).slot.day() == DayOfWeek.MONDAY) {
        assertEquals(before.lessons.get(i).slot, after.lessons.get(i).slot);
      }
    }
    assertTrue(out.toString(UTF_8).contains("changesOfRoom() = "));
  }
}
