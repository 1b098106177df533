package dev.csp.internal.model;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What the solver asks of the class that a network was built from. */
public interface AnnotatedModel {
  /**
   * What the methods give for a plan, by their names. One that might not end for it is left out,
   * and so is an objective that fails.
   *
   * @param levels the value of each level; none if an objective is left out
   */
  record Results(
      Map<String, Boolean> constraints,
      Map<String, Long> values,
      List<Long> levels,
      boolean allPass) {}

  /** Throws if a solution or the values of its levels are not what the methods say. */
  void verify(int[] solution, List<Long> levels);

  Results resultsFor(long[] values);

  /** Makes an instance of the class for a solution. It does not keep the network alive. */
  Function<int[], Object> modelMaker();

  /** A text that two objects of the data share if they are alike but for their variables. */
  String describe(Object object);

  /** A few words for an entity, which may be empty and need not tell it from others. */
  String captionOf(Object entity);

  /** An entity's data that fit a cell of a table, by the names of their fields. */
  Map<String, String> attributesOf(Object entity);

  ListMethods newListMethods();
}
