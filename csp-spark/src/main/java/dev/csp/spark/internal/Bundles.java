package dev.csp.spark.internal;

import dev.csp.internal.fd.search.Task;
import java.util.ArrayList;
import java.util.List;

/**
 * Deals tasks out into bundles, each of which one Spark task searches. The first wave of bundles
 * has up to half of the tree, the next up to half of the rest, and so on: factoring (Hummel,
 * Schonberg and Flynn, 1992). So a core starts few Spark tasks, and the last ones are small enough
 * to even out the load.
 */
final class Bundles {
  /** So small a part of the tree cannot upset the load, and is one last wave. */
  private static final double LAST_WAVE = 1.0 / 16;

  private Bundles() {}

  /** The tasks come with the largest first. */
  static List<List<Task>> of(List<Task> tasks, int cores) {
    List<List<Task>> bundles = new ArrayList<>();
    double whole = shareOf(tasks);
    for (List<Task> left = tasks; !left.isEmpty(); ) {
      double share = shareOf(left);
      int length = share <= LAST_WAVE * whole ? left.size() : rowsWithin(share / 2, left, cores);
      bundles.addAll(dealt(left.subList(0, length), cores));
      left = left.subList(length, left.size());
    }
    return bundles;
  }

  /**
   * How many tasks make whole rows within a share, or else one row. A row has one for each core.
   */
  private static int rowsWithin(double most, List<Task> tasks, int cores) {
    int count = 0;
    double share = 0;
    while (count < tasks.size() && share + tasks.get(count).share() <= most) {
      share += tasks.get(count++).share();
    }
    return Math.min(tasks.size(), Math.max(1, count / cores) * cores);
  }

  /** Neighbours in the tree are alike in size, so they go to different bundles. */
  private static List<List<Task>> dealt(List<Task> wave, int cores) {
    List<List<Task>> bundles = new ArrayList<>();
    for (int place = 0; place < wave.size(); place++) {
      if (place < cores) {
        bundles.add(new ArrayList<>());
      }
      bundles.get(place % cores).add(wave.get(place));
    }
    return bundles;
  }

  private static double shareOf(List<Task> tasks) {
    return tasks.stream().mapToDouble(Task::share).sum();
  }
}
