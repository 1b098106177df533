package dev.csp.internal.fd.search;

import dev.csp.internal.fd.state.Store;
import java.util.Arrays;

/** How often propagation has lately narrowed each variable (Michel and Van Hentenryck, 2012). */
final class Activities {
  /** The paper's value. */
  private static final double DECAY = 0.999;

  /** Far from the largest double, so that no sum overflows. */
  private static final double RESCALE_AT = 1e100;

  private final Store store;
  private final double[] activities;
  private final long[] sizes;
  private double increment = 1;

  Activities(Store store) {
    this.store = store;
    activities = new double[store.layout().variableCount()];
    sizes = new long[activities.length];
    Arrays.fill(activities, 1);
  }

  double of(int variable) {
    return activities[variable];
  }

  /** Raises those that are smaller than at the last call. A growing increment stands for decay. */
  void observe() {
    increment /= DECAY;
    double scale = increment > RESCALE_AT ? 1 / RESCALE_AT : 1;
    increment *= scale;
    for (int variable = 0; variable < sizes.length; variable++) {
      long size = store.size(variable);
      activities[variable] =
          Math.max(
              1 / RESCALE_AT,
              scale * activities[variable] + (size < sizes[variable] ? increment : 0));
      sizes[variable] = size;
    }
  }
}
