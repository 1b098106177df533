package dev.csp.processor.internal.model;

import dev.csp.internal.model.Fingerprint;
import java.util.List;
import java.util.function.Supplier;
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
    @Nullable HostClass host,
    Supplier<String> fingerprint) {
  /** A model as its reader makes it, before {@link #identifiedBy}. */
  public Model(
      String source,
      List<Datum> data,
      List<Variable> variables,
      List<Item> constraints,
      List<SubCsp> subCsps,
      long solutionsWanted,
      @Nullable HostClass host) {
    this(source, data, variables, constraints, subCsps, solutionsWanted, host, () -> "");
  }

  /**
   * The same model with the texts that tell it from others, which are read only if they are needed.
   */
  public Model identifiedBy(Supplier<String> text, String constants) {
    return new Model(
        source,
        data,
        variables,
        constraints,
        subCsps,
        solutionsWanted,
        host,
        () -> Fingerprint.of(text.get(), constants));
  }

  public List<Datum> parameters() {
    return data.stream().filter(Datum::isParameter).toList();
  }

  /** The main model's variables that are not hosted, and then those of the sub-CSPs. */
  public List<Variable> allVariables() {
    return Stream.concat(
            variables.stream().filter(variable -> variable.hosted() == null),
            subCsps.stream().flatMap(sub -> sub.variables().stream()))
        .toList();
  }
}
