package dev.csp.internal.search;

import dev.csp.internal.network.Deadline;
import dev.csp.internal.network.Network;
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
final class Resumption {
  /** A stop waits this long for the workers to reach a state that can be saved. */
  private static final Duration GRACE = Duration.ofSeconds(3);

  final @Nullable Standing start;
  private final Journal journal;
  private final Deadline deadline;
  private final Best best;
  private final Supplier<BigInteger> count;
  private Interchangeability symmetry = Interchangeability.NONE;

  Resumption(Journal journal, Network network, Goal goal, Best best, Supplier<BigInteger> count) {
    this.journal = journal;
    this.best = best;
    this.count = count;
    deadline = network.deadline();
    start = journal.open(network, goal);
  }

  List<Task> firstTasks() {
    return start == null ? List.of(Task.ROOT) : start.tasks();
  }

  int wantedTasks() {
    return journal.wantedTasks();
  }

  void assume(Interchangeability fixed) {
    symmetry = fixed;
  }

  /** From now on a stop is left to {@link #isDue} and {@link #save}. */
  void begin() {
    deadline.allow(GRACE);
  }

  boolean isDue() {
    return deadline.isReached() || journal.isDue();
  }

  /**
   * Saves the open tasks.
   *
   * @throws Stopped if the search is not to go on
   */
  void save(List<Task> open) {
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
    Best.Entry entry = best.entry();
    return journal.save(
        new Standing(
            count.get(),
            symmetry.renamings().multiply(start == null ? BigInteger.ONE : start.weight()),
            tasks,
            entry == null ? null : IntStream.of(entry.values).boxed().toList()));
  }
}
