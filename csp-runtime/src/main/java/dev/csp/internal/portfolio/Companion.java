package dev.csp.internal.portfolio;

import dev.csp.internal.run.Incumbent;
import dev.csp.internal.run.Settings;
import java.util.function.DoubleSupplier;

/**
 * A learner that takes turns with one worker of a tree search, and shares its best solution. It
 * gets little of the time while the tree's end is in sight, and much once it is not.
 */
final class Companion {
  /** In units of the warm-up: a search that ends before this never pays for a second engine. */
  private static final int DELAY = 100;

  private static final double END_IN_SIGHT = 0.05;

  final Classroom classroom;
  private final Classroom.Seat seat;
  private final Settings settings;
  private long searchWork;
  private double allowance;

  Companion(Problem problem, Incumbent best) {
    settings = problem.settings();
    classroom = new Classroom(problem, best, false);
    seat = classroom.seat(0);
  }

  /** At a pause of its worker, which has done some more work: takes its turn. */
  void attend(long moreWork, DoubleSupplier remaining) {
    searchWork += moreWork;
    if (searchWork < DELAY * settings.warmUpWork()) {
      return;
    }
    double share =
        1 - remaining.getAsDouble() > END_IN_SIGHT ? 0.1 : settings.threads() > 1 ? 8 : 1;
    allowance += share * (double) moreWork;
    while ((double) seat.work() < allowance && !classroom.isFinished()) {
      seat.step();
    }
  }
}
