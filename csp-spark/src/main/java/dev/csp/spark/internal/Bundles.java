package dev.csp.spark.internal;

import dev.csp.internal.fd.search.Task;
import java.util.ArrayList;
import java.util.List;

/**
 * Deals tasks out into bundles, each of which one Spark task searches. The first wave of bundles
 * has half of the tasks, the next half of the rest, and so on: factoring (Hummel, Schonberg and
 * Flynn, 1992). So a core starts few Spark tasks, and the last ones are small enough to even out
 * the load.
 */
final class Bundles {
  private Bundles() {}

  /** The tasks come with the largest first, and so do the bundles. */
  static List<List<Task>> of(List<Task> tasks, int cores) {
    List<List<Task>> bundles = new ArrayList<>();
    for (int dealt = 0; dealt < tasks.size(); ) {
      int left = tasks.size() - dealt;
      int width = Math.min(cores, left);
      int depth = Math.max(1, left / (2 * cores));
      for (int core = 0; core < width; core++) {
        List<Task> bundle = new ArrayList<>();
        for (int row = 0; row < depth; row++) {
          bundle.add(tasks.get(dealt + row * width + core));
        }
        bundles.add(bundle);
      }
      dealt += width * depth;
    }
    return bundles;
  }
}
