package com.example.annotated;

import static dev.csp.annotations.Constraints.column;
import static dev.csp.annotations.Constraints.count;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;

/** A week of shifts, with a rule about rest that is ordinary Java. */
class ShiftRoster {
  enum Shift {
    OFF(0, 0),
    EARLY(6, 14),
    LATE(14, 22);

    final int start;
    final int end;

    Shift(int start, int end) {
      this.start = start;
      this.end = end;
    }
  }

  @Param int people = 3;
  @Param int days = 7;
  @Param int restHours = 11;

  @Var(size = "people, days")
  Shift[][] shift;

  boolean leavesRest(Shift today, Shift tomorrow) {
    return today == Shift.OFF
        || tomorrow == Shift.OFF
        || 24 - today.end + tomorrow.start >= restHours;
  }

  @Constraint
  boolean eachShiftIsStaffed() {
    for (int day = 0; day < days; day++) {
      if (count(column(shift, day), Shift.EARLY) != 1) return false;
      if (count(column(shift, day), Shift.LATE) != 1) return false;
    }
    return true;
  }

  @Constraint
  boolean everyoneRests() {
    for (Shift[] week : shift) {
      if (count(week, Shift.OFF) < 2) return false;
      for (int day = 1; day < days; day++) {
        if (!leavesRest(week[day - 1], week[day])) return false;
      }
    }
    return true;
  }
}
