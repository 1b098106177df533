package dev.csp.internal.solve;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.fd.search.Decision;
import dev.csp.internal.fd.search.Task;
import dev.csp.internal.model.Network;
import dev.csp.internal.portfolio.Checkpoints;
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
 * Connects a search to its journal. If presolve has fixed interchangeable values, each saved task
 * starts with those assignments.
 */
final class Resumption implements Checkpoints {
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

  @Override
  public List<Task> firstTasks() {
    return start == null ? List.of(Task.ROOT) : start.tasks();
  }

  @Override
  public int wantedTasks() {
    return journal.wantedTasks();
  }

  void assume(InterchangeableValues fixed) {
    symmetry = fixed;
  }

  @Override
  public void begin() {
    deadline.allow(GRACE);
  }

  @Override
  public boolean isDue() {
    return deadline.isReached() || journal.isDue();
  }

  @Override
  public void save(List<Task> open) {
    List<Task> tasks = open.stream().map(this::underSymmetry).toList();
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

  private Task underSymmetry(Task task) {
    Stream<Decision> fixings =
        symmetry.assignments().stream()
            .map(fixed -> new Decision(fixed.variable(), Decision.Relation.EQUAL, fixed.value()));
    return new Task(Stream.concat(fixings, task.decisions().stream()).toList(), task.share());
  }

  private boolean write(List<Task> tasks) {
    int[] values = best.values();
    return journal.save(
        new Snapshot(
            count.get(),
            symmetry.renamings().multiply(start == null ? BigInteger.ONE : start.weight()),
            tasks,
            values == null ? null : IntStream.of(values).boxed().toList()));
  }
}
