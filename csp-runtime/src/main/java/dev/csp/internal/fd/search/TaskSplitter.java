package dev.csp.internal.fd.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/** Splits the largest of some tasks again and again, and drops those that propagation refutes. */
public final class TaskSplitter {
  private TaskSplitter() {}

  /** The largest come first. The state is at the root, and is left there. */
  public static List<Task> split(List<Task> tasks, int wanted, SearchState state) {
    Comparator<Task> largestFirst = Comparator.comparingDouble(task -> -task.share());
    PriorityQueue<Task> open = new PriorityQueue<>(largestFirst);
    List<Task> leaves = new ArrayList<>();
    open.addAll(tasks);
    for (long tries = 4L * wanted;
        tries > 0 && !open.isEmpty() && open.size() + leaves.size() < wanted;
        tries--) {
      Task task = open.remove();
      state.memory.save();
      boolean lives = state.replay(task);
      if (lives && state.choose()) {
        NextDecision next = state.next;
        open.add(
            task.with(
                new Decision(next.variable, next.relation, next.value), 1.0 / next.alternatives));
        open.add(
            task.with(
                new Decision(next.variable, next.relation.opposite(), next.value),
                1 - 1.0 / next.alternatives));
      } else if (lives) {
        leaves.add(task);
      }
      state.memory.restore();
    }
    return Stream.concat(open.stream(), leaves.stream()).sorted(largestFirst).toList();
  }
}
