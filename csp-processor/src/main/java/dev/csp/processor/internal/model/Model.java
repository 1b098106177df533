package dev.csp.processor.internal.model;

import dev.csp.internal.model.Fingerprint;
import dev.csp.internal.model.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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

  /**
   * The sizes that arrays give, as {@code weight[1..N]} or {@code weight[0..N-1]} gives {@code N}.
   */
  public List<Datum.SizeRule> sizeRules() {
    Set<Symbol> open =
        data.stream()
            .filter(datum -> datum.kind() == Datum.Kind.PARAMETER && datum.isRequired())
            .map(Datum::symbol)
            .collect(Collectors.toSet());
    List<Datum.SizeRule> rules = new ArrayList<>();
    for (Datum array : parameters()) {
      for (int dimension = 0; dimension < array.symbol().rank(); dimension++) {
        Expr last = array.ends().get(2 * dimension + 1);
        long shift = 0;
        if (last instanceof Expr.Operation sum
            && (sum.operator() == Operator.ADD || sum.operator() == Operator.SUBTRACT)
            && sum.right() instanceof Expr.Literal added) {
          shift = (sum.operator() == Operator.ADD ? 1 : -1) * added.value().longValue();
          last = sum.left();
        }
        if (array.ends().get(2 * dimension) instanceof Expr.Literal first
            && last instanceof Expr.Access size
            && size.indices().isEmpty()
            && open.contains(size.symbol())) {
          int offset = (int) (first.value().longValue() - 1 - shift);
          rules.add(
              new Datum.SizeRule(size.symbol().name(), array.symbol().name(), dimension, offset));
        }
      }
    }
    return rules;
  }

  /** The main model's variables that are not hosted, and then those of the sub-CSPs. */
  public List<Variable> allVariables() {
    return Stream.concat(
            variables.stream().filter(variable -> variable.hosted() == null),
            subCsps.stream().flatMap(sub -> sub.variables().stream()))
        .toList();
  }
}
