package dev.csp.internal.solve;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.fd.search.Task;
import dev.csp.internal.model.Network;
import dev.csp.internal.presolve.InterchangeableValues;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Incumbent;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Connects a search to its journal. Its tasks are those of the problem, which may have fixed
 * interchangeable values.
 */
public final class Resumption {
  /** A stop waits this long for the workers to reach a state that can be saved. */
  private static final Duration GRACE = Duration.ofSeconds(3);

  final @Nullable Snapshot start;
  private final Journal journal;
  private final Deadline deadline;
  private final Incumbent best;
  private final Supplier<BigInteger> count;
  private InterchangeableValues symmetry = InterchangeableValues.NONE;

  Resumption(
      Journal journal, Network network, Goal goal, Incumbent best, Supplier<BigInteger> count) {
    this.journal = journal;
    this.best = best;
    this.count = count;
    deadline = network.deadline();
    start = journal.open(network, goal);
  }

  public List<Task> firstTasks() {
    return start == null ? List.of(Task.ROOT) : start.tasks();
  }

  public int wantedTasks() {
    return journal.wantedTasks();
  }

  void assume(InterchangeableValues fixed) {
    symmetry = fixed;
  }

  /** From now on a stop is left to {@link #isDue} and {@link #save}. */
  public void begin() {
    deadline.allow(GRACE);
  }

  public boolean isDue() {
    return deadline.isReached() || journal.isDue();
  }

  /**
   * Saves the open tasks.
   *
   * @throws Stopped if the search is not to go on
   */
  public void save(List<Task> open) {
    List<Task> tasks =
        open.stream()
            .map(
                task ->
                    new Task(
                        Stream.concat(symmetry.decisions().stream(), task.decisions().stream())
                            .toList(),
                        task.share()))
            .toList();
    if (!write(tasks)) {
      deadline.cancel();
    }
    if (!open.isEmpty() && deadline.isReached()) {
      deadline.allow(Duration.ZERO);
      deadline.check();
    }
  }

  void finish() {
    write(List.of());
  }

  private boolean write(List<Task> tasks) {
    Incumbent.Entry entry = best.entry();
    return journal.save(
        new Snapshot(
            count.get(),
            symmetry.renamings().multiply(start == null ? BigInteger.ONE : start.weight()),
            tasks,
            entry == null ? null : IntStream.of(entry.values).boxed().toList()));
  }
}
