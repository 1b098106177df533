package com.example.school;

import java.time.DayOfWeek;

/** One period of the week. */
record Slot(DayOfWeek day, int period) {
  boolean touches(Slot other) {
    return day == other.day && Math.abs(period - other.period) == 1;
  }

  @Override
  public String toString() {
    return day + " " + period;
  }
}
