package dev.csp.internal.constraints.cumulative;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.propagation.GlobalPropagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;

/**
 * Tasks on a unary resource: overload checking, detectable precedences and edge finding, forwards
 * and mirrored, each in n² (Baptiste, Le Pape and Nuijten, 2001; Vilim, 2004). It uses the shortest
 * durations, and leaves out a task that may take no time.
 */
final class NoOverlapPropagator extends GlobalPropagator {
  private static final int EARLIEST = 0;
  private static final int LATEST_END = 1;
  private static final int DURATION = 2;
  private static final int RAISED = 3;
  private static final int END_FROM_HERE = 4;
  private static final int FIELDS = 5;
  private static final long NEVER = -Interval.INFINITY;

  private final int taskCount;

  NoOverlapPropagator(Cumulative resource, int[] arguments) {
    super(resource, arguments, HOLDS, Wake.ON_CHANGE);
    taskCount = resource.taskCount();
  }

  @Override
  public boolean filter(Store store, Workspace workspace) {
    workspace.spend(8L * taskCount * taskCount);
    return raiseStarts(store, workspace, false) && raiseStarts(store, workspace, true);
  }

  private boolean raiseStarts(Store store, Workspace workspace, boolean mirrored) {
    int[] order = workspace.ints(taskCount);
    long[] tasks = workspace.longs(FIELDS * taskCount);
    int count = load(store, order, tasks, mirrored);
    for (int k = 0; k < count; k++) {
      if (!findEdges(tasks, count, tasks[FIELDS * k + LATEST_END])) {
        return false;
      }
      detectPrecedences(tasks, count, FIELDS * k);
    }
    for (int k = 0; k < count; k++) {
      long raised = tasks[FIELDS * k + RAISED];
      int start = arguments[order[k]];
      if (!(mirrored
          ? store.restrict(start, NEVER, -raised - tasks[FIELDS * k + DURATION])
          : store.restrict(start, raised, Interval.INFINITY))) {
        return false;
      }
    }
    return true;
  }

  /** Lists the tasks by their earliest starts, and returns how many there are. */
  private int load(Store store, int[] order, long[] tasks, boolean mirrored) {
    int count = 0;
    for (int task = 0; task < taskCount; task++) {
      long duration = store.min(arguments[taskCount + task]);
      if (duration == 0) {
        continue;
      }
      long earliest =
          mirrored ? -store.max(arguments[task]) - duration : store.min(arguments[task]);
      int k = count++;
      for (; k > 0 && tasks[FIELDS * (k - 1) + EARLIEST] > earliest; k--) {
        order[k] = order[k - 1];
        System.arraycopy(tasks, FIELDS * (k - 1), tasks, FIELDS * k, FIELDS);
      }
      order[k] = task;
      tasks[FIELDS * k + EARLIEST] = earliest;
      tasks[FIELDS * k + LATEST_END] =
          mirrored ? -store.min(arguments[task]) : store.max(arguments[task]) + duration;
      tasks[FIELDS * k + DURATION] = duration;
      tasks[FIELDS * k + RAISED] = earliest;
    }
    return count;
  }

  /** A task that cannot be done by a deadline beside those that must be, comes after them. */
  private static boolean findEdges(long[] tasks, int count, long deadline) {
    long work = 0;
    long end = NEVER;
    for (int at = FIELDS * (count - 1); at >= 0; at -= FIELDS) {
      if (tasks[at + LATEST_END] <= deadline) {
        work += tasks[at + DURATION];
        end = Math.max(end, tasks[at + EARLIEST] + work);
      }
      tasks[at + END_FROM_HERE] = end;
    }
    long endFromEarlier = NEVER;
    for (int at = 0; at < FIELDS * count; at += FIELDS) {
      if (tasks[at + LATEST_END] <= deadline) {
        endFromEarlier = Math.max(endFromEarlier, tasks[at + EARLIEST] + work);
        work -= tasks[at + DURATION];
      } else if (endFromEarlier + tasks[at + DURATION] > deadline) {
        raise(tasks, at, end);
      } else if (tasks[at + EARLIEST] + work + tasks[at + DURATION] > deadline) {
        raise(tasks, at, tasks[at + END_FROM_HERE]);
      }
    }
    return end <= deadline;
  }

  /** A task comes after all that must start before it can end. */
  private static void detectPrecedences(long[] tasks, int count, int own) {
    long ownEnd = tasks[own + EARLIEST] + tasks[own + DURATION];
    long end = NEVER;
    for (int at = 0; at < FIELDS * count; at += FIELDS) {
      if (at != own && tasks[at + LATEST_END] - tasks[at + DURATION] < ownEnd) {
        end = Math.max(end, tasks[at + EARLIEST]) + tasks[at + DURATION];
      }
    }
    raise(tasks, own, end);
  }

  private static void raise(long[] tasks, int at, long start) {
    tasks[at + RAISED] = Math.max(tasks[at + RAISED], start);
  }
}
