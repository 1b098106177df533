package dev.csp.internal.portfolio;

import dev.csp.internal.fd.search.Task;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the threads of a search meet: open tasks go to idle workers, and the helpers' solutions go
 * to the calling thread through a bounded buffer.
 *
 * <p>Invariant: the tree not yet searched is the queued tasks plus those of the busy workers.
 */
final class Exchange {
  /** A waiting thread looks at its deadline this often. */
  private static final long WAIT_MILLIS = 10;

  private final Deque<Task> tasks = new ArrayDeque<>();
  private final Deque<List<int[]>> batches = new ArrayDeque<>();
  private final int maxBatches;
  private int busy;
  private int waiting;
  private @Nullable Throwable failure;

  // These are read without the lock, after each slice.
  private volatile boolean isHeld;
  private volatile boolean isClosed;
  private volatile boolean isHungry;
  private volatile boolean hasNews;

  Exchange(int threads) {
    maxBatches = 2 * threads;
  }

  /** Starts, or starts again, with these tasks and no busy worker. */
  synchronized void open(List<Task> first) {
    tasks.clear();
    tasks.addAll(first);
    busy = 0;
    isClosed = false;
    isHeld = false;
  }

  /** Tells the helpers to end after their slices. */
  synchronized void close() {
    isClosed = true;
    changed();
  }

  boolean isClosed() {
    return isClosed;
  }

  /** While it is held, workers hand back their tasks and get no new ones. */
  synchronized void hold(boolean holds) {
    isHeld = holds;
    changed();
  }

  boolean isHeld() {
    return isHeld;
  }

  /** Waits a short while for all work and all solutions to be back: then the tasks, else null. */
  synchronized @Nullable List<Task> awaitAllTasks() throws InterruptedException {
    if (busy > 0 && !hasNews) {
      pause();
    }
    return (busy == 0 && !hasNews) ? List.copyOf(tasks) : null;
  }

  boolean wantsTask() {
    return isHungry;
  }

  synchronized void offer(Task task) {
    tasks.add(task);
    changed();
  }

  /** For a worker that has a task of its own. */
  synchronized void addBusy() {
    busy++;
  }

  synchronized void finishTask() {
    busy--;
    changed();
  }

  /** Waits a short while for a task. The calling thread does not wait if it has news to take. */
  synchronized @Nullable Task pollTask(boolean isCaller) throws InterruptedException {
    if ((isHeld || tasks.isEmpty()) && !isClosed && !(isCaller && (hasNews || busy == 0))) {
      waiting++;
      isHungry = waiting > tasks.size();
      try {
        pause();
      } finally {
        waiting--;
      }
    }
    Task task = (isHeld || isClosed) ? null : tasks.poll();
    busy += task == null ? 0 : 1;
    isHungry = task == null || waiting > tasks.size();
    return task;
  }

  /** Whether the whole tree is searched, and everything that the helpers sent has been taken. */
  synchronized boolean isExhausted() {
    return busy == 0 && tasks.isEmpty() && !hasNews;
  }

  synchronized double queuedShare() {
    double share = 0;
    for (Task task : tasks) {
      share += task.share();
    }
    return share;
  }

  /** Waits while the buffer is full, which holds the helpers to the pace of the consumer. */
  synchronized void deliver(List<int[]> solutions) throws InterruptedException {
    while (batches.size() >= maxBatches && !isClosed) {
      wait();
    }
    batches.add(solutions);
    changed();
  }

  /** Some of the helpers' solutions, or none. Rethrows what ended a helper. */
  List<int[]> collect() {
    return hasNews ? takeBatch() : List.of();
  }

  synchronized void fail(Throwable cause) {
    failure = failure == null ? cause : failure;
    changed();
  }

  private synchronized List<int[]> takeBatch() {
    List<int[]> batch = batches.poll();
    changed();
    if (batch != null || failure == null) {
      return batch == null ? List.of() : batch;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    throw failure instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(failure);
  }

  @SuppressWarnings("WaitNotInLoop") // Each caller loops, since it has other things to look at.
  private synchronized void pause() throws InterruptedException {
    wait(WAIT_MILLIS);
  }

  private synchronized void changed() {
    isHungry = waiting > tasks.size();
    hasNews = !batches.isEmpty() || failure != null;
    notifyAll();
  }
}
