package dev.csp.internal.local;

import dev.csp.internal.local.Orderings.Precedence;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An order of tasks in which each follows its predecessors. */
final class TaskOrder {
  final int[] tasks;
  final int[] places;

  /** For each task, the precedences that end in it. */
  final Precedence[][] incoming;

  private final boolean[] isMoving;

  // The stretch that the last shift has changed, and the tasks that were there.
  private final int[] saved;
  private int savedFrom;
  private int savedEnd;

  TaskOrder(Orderings orderings) {
    int count = orderings.starts.size;
    tasks = new int[count];
    places = new int[count];
    saved = new int[count];
    isMoving = new boolean[count];
    Map<Integer, List<Precedence>> byEnd =
        orderings.precedences.stream().collect(Collectors.groupingBy(Precedence::to));
    incoming = new Precedence[count][];
    Arrays.setAll(incoming, task -> byEnd.getOrDefault(task, List.of()).toArray(Precedence[]::new));
  }

  /** Sorts as far as the precedences allow. Returns false if the precedences form a cycle. */
  boolean sortBy(Comparator<Integer> priority) {
    int[] successors = new int[tasks.length];
    IntStream.range(0, tasks.length)
        .flatMap(this::predecessorsOf)
        .forEach(each -> successors[each]++);
    PriorityQueue<Integer> ready =
        new PriorityQueue<>(priority.thenComparing(task -> task).reversed());
    IntStream.range(0, tasks.length).filter(task -> successors[task] == 0).forEach(ready::add);
    int place = tasks.length;
    while (!ready.isEmpty()) {
      put(ready.remove(), --place);
      predecessorsOf(tasks[place]).filter(each -> --successors[each] == 0).forEach(ready::add);
    }
    forget();
    return place == 0;
  }

  private IntStream predecessorsOf(int task) {
    return Stream.of(incoming[task])
        .mapToInt(Precedence::from)
        .filter(from -> from != Orderings.ORIGIN);
  }

  /** Moves the task at a place past that at another, with all that must stay on its side. */
  void shift(int from, int to) {
    savedFrom = Math.min(from, to);
    savedEnd = Math.max(from, to) + 1;
    System.arraycopy(tasks, savedFrom, saved, savedFrom, savedEnd - savedFrom);
    isMoving[tasks[from]] = true;
    for (int place = from; place > to; place--) {
      for (int i = 0; isMoving[tasks[place]] && i < incoming[tasks[place]].length; i++) {
        int earlier = incoming[tasks[place]][i].from();
        if (earlier != Orderings.ORIGIN && places[earlier] >= to) {
          isMoving[earlier] = true;
        }
      }
    }
    for (int place = from + 1; place <= to; place++) {
      for (Precedence each : incoming[tasks[place]]) {
        isMoving[each.to()] |= each.from() != Orderings.ORIGIN && isMoving[each.from()];
      }
    }
    putSaved(to > from, putSaved(to < from, savedFrom));
    Arrays.fill(isMoving, false);
  }

  /**
   * Puts the saved tasks that move, or those that do not, from a place on. Gives the next place.
   */
  private int putSaved(boolean moving, int first) {
    int place = first;
    for (int i = savedFrom; i < savedEnd; i++) {
      if (isMoving[saved[i]] == moving) {
        put(saved[i], place++);
      }
    }
    return place;
  }

  /** The first place that the last shift has changed; past the end if there was none. */
  int firstShifted() {
    return savedFrom;
  }

  /**
   * Sorts by insertion, as far as the precedences allow. It takes linear time if little has
   * changed.
   */
  void sortAgainBy(IntToLongFunction key) {
    for (int place = 1; place < tasks.length; place++) {
      int task = tasks[place];
      long own = key.applyAsLong(task);
      int at = place;
      for (;
          at > 0 && key.applyAsLong(tasks[at - 1]) > own && !precedes(tasks[at - 1], task);
          at--) {
        put(tasks[at - 1], at);
      }
      put(task, at);
    }
    forget();
  }

  private boolean precedes(int one, int other) {
    for (Precedence each : incoming[other]) {
      if (each.from() == one) {
        return true;
      }
    }
    return false;
  }

  /** Keeps the last shift for good. */
  private void forget() {
    savedFrom = tasks.length;
    savedEnd = tasks.length;
  }

  void undo() {
    putSaved(false, savedFrom);
    forget();
  }

  private void put(int task, int place) {
    tasks[place] = task;
    places[task] = place;
  }
}
