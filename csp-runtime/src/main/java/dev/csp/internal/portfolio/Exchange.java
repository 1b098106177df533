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
  private static final long WAIT_MILLIS = 10;

  private final Deque<Task> tasks = new ArrayDeque<>();
  private final Deque<List<int[]>> batches = new ArrayDeque<>();
  private final int maxBatches;
  private int busy = 1;
  private int waiting;
  private boolean closed;

  /** While this holds, workers hand back their tasks and take no new ones. */
  private volatile boolean isHeld;

  private @Nullable Throwable failure;

  /** Read without the lock, at each pause of a worker. */
  private volatile boolean hungry;

  private volatile boolean hasNews;

  /** Starts with one busy worker, which holds the whole tree. */
  Exchange(int threads) {
    maxBatches = 2 * threads;
  }

  boolean isHeld() {
    return isHeld;
  }

  synchronized void hold() {
    isHeld = true;
  }

  /** Once it is held and all work and solutions are back: every open task. Until then null. */
  synchronized @Nullable List<Task> heldTasks() {
    return (busy == 0 && !hasNews) ? List.copyOf(tasks) : null;
  }

  synchronized void release() {
    isHeld = false;
    changed();
  }

  boolean wantsTask() {
    return hungry;
  }

  synchronized void offer(Task task) {
    tasks.add(task);
    changed();
  }

  synchronized void finishTask() {
    busy--;
    changed();
  }

  /** For a helper: waits for a task, and returns null once none can come. */
  synchronized @Nullable Task awaitTask() throws InterruptedException {
    waiting++;
    changed();
    while ((isHeld || (tasks.isEmpty() && busy > 0)) && !closed) {
      wait();
    }
    waiting--;
    return closed ? null : takeTask();
  }

  /** For the calling thread: waits a short while for a task, and less if there is other news. */
  @SuppressWarnings("WaitNotInLoop") // The caller loops, since it has other things to look at.
  synchronized @Nullable Task pollTask() throws InterruptedException {
    if ((isHeld || tasks.isEmpty()) && busy > 0 && !hasNews) {
      waiting++;
      hungry = true;
      try {
        wait(WAIT_MILLIS);
      } finally {
        waiting--;
      }
    }
    return takeTask();
  }

  /** Whether the whole tree is searched and everything that the helpers sent has been taken. */
  synchronized boolean isFinished() {
    return busy == 0 && tasks.isEmpty() && !hasNews;
  }

  /** Waits while the buffer is full, which holds the helpers to the pace of the consumer. */
  synchronized void deliver(List<int[]> solutions) throws InterruptedException {
    while (batches.size() >= maxBatches && !closed) {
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

  synchronized void close() {
    closed = true;
    changed();
  }

  synchronized double queuedShare() {
    return tasks.stream().mapToDouble(Task::share).sum();
  }

  private synchronized List<int[]> takeBatch() {
    List<int[]> batch = batches.poll();
    changed();
    if (batch == null) {
      HelperThreads.rethrow(failure);
    }
    return batch == null ? List.of() : batch;
  }

  private @Nullable Task takeTask() {
    Task task = isHeld ? null : tasks.poll();
    busy += task == null ? 0 : 1;
    hungry = waiting > tasks.size();
    return task;
  }

  private synchronized void changed() {
    hungry = waiting > tasks.size();
    hasNews = !batches.isEmpty() || failure != null;
    notifyAll();
  }
}
