package com.example.annotated;

import static dev.csp.annotations.Constraints.column;
import static dev.csp.annotations.Constraints.count;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Minimize;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;

/** A ward's roster for four weeks, which grants as many wishes for a day off as it can. */
class Roster {
  enum Shift {
    OFF,
    EARLY,
    LATE,
    NIGHT
  }

  @Param int people = 20;
  @Param int days = 28;

  /** The people needed on the early, the late and the night shift. */
  @Param int[] demand = {6, 5, 3};

  @Param int leastOff = 8;
  @Param int mostOff = 10;
  @Param int mostNights = 5;

  /** Pairs of a person and a day that they would like off. */
  @Param int[][] wishes = {};

  @Var(size = "people, days")
  Shift[][] shift;

  static boolean leavesRest(Shift today, Shift tomorrow) {
    return tomorrow == Shift.OFF || tomorrow.compareTo(today) >= 0;
  }

  @Constraint
  boolean shiftsAreStaffed() {
    for (int day = 0; day < days; day++) {
      if (count(column(shift, day), Shift.EARLY) != demand[0]) return false;
      if (count(column(shift, day), Shift.LATE) != demand[1]) return false;
      if (count(column(shift, day), Shift.NIGHT) != demand[2]) return false;
    }
    return true;
  }

  @Constraint
  boolean workIsShared() {
    for (Shift[] month : shift) {
      int off = count(month, Shift.OFF);
      if (off < leastOff || off > mostOff || count(month, Shift.NIGHT) > mostNights) return false;
    }
    return true;
  }

  @Constraint
  boolean nobodyStartsEarlierThanTheDayBefore() {
    for (Shift[] month : shift) {
      for (int day = 1; day < days; day++) {
        if (!leavesRest(month[day - 1], month[day])) return false;
      }
    }
    return true;
  }

  @Constraint
  boolean nobodyWorksSixDaysInARow() {
    for (Shift[] month : shift) {
      for (int first = 0; first <= days - 6; first++) {
        int off = 0;
        for (int day = first; day < first + 6; day++) {
          if (month[day] == Shift.OFF) off++;
        }
        if (off == 0) return false;
      }
    }
    return true;
  }

  @Minimize
  int refusedWishes() {
    int refused = 0;
    for (int[] wish : wishes) {
      if (shift[wish[0]][wish[1]] != Shift.OFF) refused++;
    }
    return refused;
  }
}
