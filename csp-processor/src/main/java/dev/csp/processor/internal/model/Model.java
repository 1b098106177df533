package dev.csp.processor.internal.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole model.
 *
 * @param source the name of its file, without folders
 * @param data the constants and parameters, each after those that it uses
 * @param subCsps those that the constraints call, directly or not
 * @param host null for a model that was not read from a class
 */
public record Model(
    String source,
    List<Datum> data,
    List<Variable> variables,
    List<Item> constraints,
    List<SubCsp> subCsps,
    long solutionsWanted,
    @Nullable HostClass host) {
  public List<Datum> parameters() {
    return data.stream().filter(Datum::isParameter).toList();
  }

  /** The main model's variables, and then those of the sub-CSPs. */
  public List<Variable> allVariables() {
    return Stream.concat(
            variables.stream(), subCsps.stream().flatMap(sub -> sub.variables().stream()))
        .toList();
  }
}
