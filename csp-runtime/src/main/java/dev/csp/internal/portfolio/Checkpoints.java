package dev.csp.internal.portfolio;

import dev.csp.internal.fd.search.Task;
import java.util.List;

/** Where a search leaves its open tasks. Only the calling thread uses it. */
public interface Checkpoints {
  /** For a search that saves nothing. */
  Checkpoints NONE = new Checkpoints() {};

  /** The tasks to start with. */
  default List<Task> firstTasks() {
    return List.of(Task.ROOT);
  }

  /** From now on the search can save, so a stop is left to {@link #isDue} and {@link #save}. */
  default void begin() {}

  default boolean isDue() {
    return false;
  }

  /** The open tasks are split until there are this many. */
  default int wantedTasks() {
    return 0;
  }

  /**
   * Saves the open tasks.
   *
   * @throws Stopped if the search is not to go on
   */
  default void save(List<Task> open) {}
}
