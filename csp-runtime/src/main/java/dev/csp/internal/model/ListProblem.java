package dev.csp.internal.model;

import java.util.List;
import java.util.function.Supplier;

/** What a search that calls a class's methods on its lists needs to know. */
public record ListProblem(
    List<SharedLists> variables,
    List<Pin> pins,
    Definitions definitions,
    Supplier<ListMethods> methods) {
  public boolean areLong() {
    return variables.stream().anyMatch(SharedLists::areLong);
  }

  public int objectCount() {
    return variables.stream().mapToInt(SharedLists::objectCount).sum();
  }
}
