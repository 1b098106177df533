package dev.csp.spark.internal;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.model.Network;
import dev.csp.internal.run.Goal;
import dev.csp.internal.solve.Job;
import dev.csp.internal.solve.Journal;
import dev.csp.internal.solve.Search;
import dev.csp.internal.solve.Snapshot;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/** The solutions under a snapshot, found as they are read. */
final class Solutions<S> implements Iterator<S>, Journal {
  private final Job<S> job;
  private final Snapshot start;
  private final Search search;
  private int @Nullable [] next;

  Solutions(Job<S> job, Snapshot start) {
    this.job = job;
    this.start = start;
    search = job.search(Goal.ALL);
    search.keep(this);
  }

  @Override
  public boolean hasNext() {
    next = next == null ? search.next() : next;
    if (search.stopReason() != null) {
      throw new IllegalStateException("a task was stopped: " + search.stopReason());
    }
    return next != null;
  }

  @Override
  public S next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    S solution = job.solution(search.network(), requireNonNull(next));
    next = null;
    return solution;
  }

  @Override
  public Snapshot open(Network network, Goal goal) {
    return start;
  }

  @Override
  public boolean isWhole() {
    return false;
  }

  @Override
  public boolean isDue() {
    return TaskContext.get().isInterrupted();
  }

  @Override
  public boolean save(Snapshot snapshot) {
    return false;
  }
}
