package dev.csp.internal.model;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * What a search that calls a class's methods on its lists needs to know.
 *
 * @param hasOthers whether the class also has variables that are no lists
 */
public record ListProblem(
    List<SharedLists> variables,
    boolean hasOthers,
    List<Pin> pins,
    Definitions definitions,
    Supplier<ListMethods> methods) {
  /** With more objects than this, a proof that a plan is the best is not to be expected. */
  private static final int MAX_PROVABLE = 14;

  /** The values of so many declared variables, of which the first are given. */
  public long[] withDefined(long[] visible, int count) {
    return IntStream.range(0, count)
        .mapToLong(definitions.extend(variable -> visible[variable]))
        .toArray();
  }

  public boolean areLong() {
    return variables.stream().anyMatch(SharedLists::areLong);
  }

  /** Whether a complete search has nothing to add once there is a plan. */
  public boolean areBeyondProof() {
    return !hasOthers && objectCount() > MAX_PROVABLE;
  }

  public int objectCount() {
    return variables.stream().mapToInt(SharedLists::objectCount).sum();
  }
}
