package com.example.annotated;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Minimize;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Schedules tasks for one crew. It is written with java.time, and loops from a variable on. */
class Renovation {
  record Task(String name, Duration length, int workers, List<Integer> after) {}

  @Param LocalDateTime opening = LocalDateTime.of(2027, 3, 1, 8, 0);

  @Param
  List<Task> tasks =
      List.of(
          new Task("strip", Duration.ofHours(3), 3, List.of()),
          new Task("wire", Duration.ofHours(4), 2, List.of(0)),
          new Task("plumb", Duration.ofHours(5), 2, List.of(0)),
          new Task("glaze", Duration.ofHours(2), 2, List.of(0)),
          new Task("plaster", Duration.ofHours(3), 3, List.of(1, 2)),
          new Task("paint", Duration.ofHours(2), 1, List.of(3, 4)));

  @Param int crew = 4;

  /** In hours from the opening. */
  @Var(size = "tasks.size()")
  @Domain("0..horizon()")
  int[] start;

  @Constraint
  boolean tasksWaitForOthers() {
    return IntStream.range(0, tasks.size())
        .allMatch(
            task ->
                tasks.get(task).after().stream()
                    .noneMatch(other -> end(other).isAfter(begin(task))));
  }

  @Constraint
  boolean crewSuffices() {
    int[] busy = new int[horizon()];
    for (int task = 0; task < tasks.size(); task++) {
      for (int hour = start[task];
          hour < start[task] + tasks.get(task).length().toHours();
          hour++) {
        busy[hour] += tasks.get(task).workers();
      }
    }
    return Arrays.stream(busy).max().orElse(0) <= crew;
  }

  @Minimize
  long hours() {
    return IntStream.range(0, tasks.size())
        .mapToLong(task -> Duration.between(opening, end(task)).toHours())
        .max()
        .orElse(0);
  }

  int horizon() {
    return (int) tasks.stream().map(Task::length).reduce(Duration.ZERO, Duration::plus).toHours();
  }

  private LocalDateTime begin(int task) {
    return opening.plusHours(start[task]);
  }

  private LocalDateTime end(int task) {
    return begin(task).plus(tasks.get(task).length());
  }
}
