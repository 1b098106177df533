package plans;

import dev.csp.annotations.*;
import java.time.*;
import java.util.*;
import java.util.stream.*;

/** 30 nurses over 28 days. */
public class NurseRoster {
  static final int SCALE = Integer.getInteger("scale", 1);

  public enum Shift {
    OFF,
    EARLY,
    LATE,
    NIGHT
  }

  public record Nurse(String name, Set<String> skills, int maxHours, Set<LocalDate> unavailable) {}

  public record Request(int nurse, int day, Shift shift, int weight) {}

  @Param LocalDate firstDay = LocalDate.of(2025, 3, 3);
  @Param int days = 28;
  @Param List<Nurse> nurses = demoNurses();

  @Param
  Map<Shift, Integer> demand =
      Map.of(Shift.EARLY, 7 * SCALE, Shift.LATE, 6 * SCALE, Shift.NIGHT, 4 * SCALE);

  @Param List<Request> requests = demoRequests();

  @Var(size = "nurses.size(), days")
  Shift[][] roster;

  static int hours(Shift shift) {
    return switch (shift) {
      case OFF -> 0;
      case EARLY, LATE -> 8;
      case NIGHT -> 10;
    };
  }

  long staffed(int day, Shift shift) {
    return IntStream.range(0, nurses.size()).filter(n -> roster[n][day] == shift).count();
  }

  @Constraint
  boolean demandIsCovered() {
    for (int day = 0; day < days; day++) {
      for (var entry : demand.entrySet()) {
        if (staffed(day, entry.getKey()) < entry.getValue()) return false;
      }
    }
    return true;
  }

  @Constraint
  boolean aSeniorEachNight() {
    return IntStream.range(0, days)
        .allMatch(
            day ->
                IntStream.range(0, nurses.size())
                    .anyMatch(
                        n ->
                            nurses.get(n).skills().contains("senior")
                                && roster[n][day] == Shift.NIGHT));
  }

  @Constraint
  boolean contractHours() {
    for (int n = 0; n < nurses.size(); n++) {
      if (Arrays.stream(roster[n]).mapToInt(NurseRoster::hours).sum() > nurses.get(n).maxHours())
        return false;
    }
    return true;
  }

  @Constraint
  boolean unavailableDaysAreOff() {
    for (int n = 0; n < nurses.size(); n++) {
      for (int day = 0; day < days; day++) {
        if (nurses.get(n).unavailable().contains(firstDay.plusDays(day))
            && roster[n][day] != Shift.OFF) return false;
      }
    }
    return true;
  }

  @Constraint
  boolean restBetweenShifts() {
    for (Shift[] month : roster) {
      for (int day = 1; day < days; day++) {
        boolean ok =
            switch (month[day - 1]) {
              case NIGHT -> month[day] == Shift.NIGHT || month[day] == Shift.OFF;
              case LATE -> month[day] != Shift.EARLY;
              default -> true;
            };
        if (!ok) return false;
      }
    }
    return true;
  }

  @Constraint
  boolean atMostFiveDaysInARow() {
    for (Shift[] month : roster) {
      int run = 0;
      for (Shift shift : month) {
        run = shift == Shift.OFF ? 0 : run + 1;
        if (run > 5) return false;
      }
    }
    return true;
  }

  @Minimize
  int penalty() {
    int refused =
        requests.stream()
            .filter(r -> roster[r.nurse()][r.day()] != r.shift())
            .mapToInt(Request::weight)
            .sum();
    int splitWeekends = 0;
    for (Shift[] month : roster) {
      for (int day = 0; day + 1 < days; day++) {
        if (firstDay.plusDays(day).getDayOfWeek() == DayOfWeek.SATURDAY
            && (month[day] == Shift.OFF) != (month[day + 1] == Shift.OFF)) splitWeekends++;
      }
    }
    return refused + 2 * splitWeekends;
  }

  static List<Nurse> demoNurses() {
    Random random = new Random(2);
    return IntStream.range(0, 30 * SCALE)
        .mapToObj(
            n ->
                new Nurse(
                    "Nurse " + n,
                    n % 4 == 0 ? Set.of("senior", "icu") : Set.of("ward"),
                    n % 5 == 4 ? 100 : 160,
                    random
                        .ints(2, 0, 28)
                        .mapToObj(LocalDate.of(2025, 3, 3)::plusDays)
                        .collect(Collectors.toSet())))
        .toList();
  }

  static List<Request> demoRequests() {
    Random random = new Random(3);
    return Stream.generate(
            () ->
                new Request(
                    random.nextInt(30 * SCALE),
                    random.nextInt(28),
                    Shift.values()[random.nextInt(4)],
                    1 + random.nextInt(5)))
        .limit(150L * SCALE)
        .toList();
  }
}
