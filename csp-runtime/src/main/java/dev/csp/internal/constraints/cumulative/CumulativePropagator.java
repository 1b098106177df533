package dev.csp.internal.constraints.cumulative;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.propagation.GlobalPropagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;

/**
 * Tasks on a resource, by a time-table: the parts that tasks occupy wherever they start make a
 * profile, and each start is pushed past the stretches where the profile leaves too little. Costs
 * n².
 */
final class CumulativePropagator extends GlobalPropagator {
  private final int taskCount;

  CumulativePropagator(Cumulative resource, int[] arguments) {
    super(resource, arguments, HOLDS, Wake.ON_CHANGE);
    taskCount = resource.taskCount();
  }

  @Override
  public boolean filter(Store store, Workspace workspace) {
    // The times at which the profile changes, its height after each, and each task's part and
    // demand.
    long[] profile = workspace.longs(7 * taskCount);
    int heightsAt = 2 * taskCount;
    int partsAt = 4 * taskCount;
    int size = 0;
    for (int task = 0; task < taskCount; task++) {
      int part = partsAt + 3 * task;
      profile[part] = store.max(arguments[task]);
      profile[part + 1] = store.min(arguments[task]) + store.min(arguments[taskCount + task]);
      profile[part + 2] = store.min(arguments[2 * taskCount + task]);
      if (profile[part] < profile[part + 1]) {
        profile[size++] = profile[part];
        profile[size++] = profile[part + 1];
      }
    }
    size = sortDistinct(profile, size);
    workspace.spend(4L * taskCount * (size + 3));
    long peak = 0;
    for (int k = 0; k < size; k++) {
      long height = 0;
      for (int part = partsAt; part < partsAt + 3 * taskCount; part += 3) {
        height += share(profile, part, profile[k]);
      }
      profile[heightsAt + k] = height;
      peak = Math.max(peak, height);
    }
    int capacity = arguments[3 * taskCount];
    boolean consistent = store.restrict(capacity, peak, Interval.INFINITY);
    for (int task = 0; consistent && task < taskCount; task++) {
      consistent = push(store, task, profile, size, store.max(capacity));
    }
    return consistent;
  }

  private boolean push(Store store, int task, long[] profile, int size, long capacity) {
    int start = arguments[task];
    int part = 4 * taskCount + 3 * task;
    long duration = store.min(arguments[taskCount + task]);
    long room = capacity - profile[part + 2];
    if (duration == 0 || room < 0 || store.isFixed(start)) {
      return duration == 0 || room >= 0;
    }
    long earliest = store.min(start);
    long latest = store.max(start);
    for (int k = 0; k < size - 1; k++) {
      if (profile[2 * taskCount + k] - share(profile, part, profile[k]) > room
          && earliest < profile[k + 1]
          && profile[k] < earliest + duration) {
        earliest = profile[k + 1];
      }
      int back = size - 2 - k;
      if (profile[2 * taskCount + back] - share(profile, part, profile[back]) > room
          && latest < profile[back + 1]
          && profile[back] < latest + duration) {
        latest = profile[back] - duration;
      }
    }
    boolean consistent = store.restrict(start, earliest, latest);
    for (int k = 0; consistent && duration == 1 && k < size - 1; k++) {
      // A task of one step also loses the single steps that are full.
      consistent = profile[2 * taskCount + k] <= room || store.remove(start, profile[k]);
    }
    return consistent;
  }

  private static long share(long[] profile, int part, long time) {
    return (profile[part] <= time && time < profile[part + 1]) ? profile[part + 2] : 0;
  }

  private static int sortDistinct(long[] times, int size) {
    Arrays.sort(times, 0, size);
    int distinct = 0;
    for (int k = 0; k < size; k++) {
      if (k == 0 || times[k] != times[distinct - 1]) {
        times[distinct++] = times[k];
      }
    }
    return distinct;
  }
}
