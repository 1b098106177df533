package dev.csp.testing;

/** The kinds of {@link RandomModel} that the interpreter takes. */
public enum Family {
  MIXED,
  GLOBALS,
  FORMULAS,
  PERMUTATION,
  BINARY,
  DIFFERENCES,
  SPREAD,
  SHIFTED,

  EQUATIONS,
  CLAUSES,
  COLOURING,
  SCHEDULE,
  CIRCUIT,
  SEPARABLE,
  KNAPSACK;

  public RandomModel draw(long seed) {
    return switch (this) {
      case MIXED -> RandomModel.mixed(seed);
      case GLOBALS -> RandomModel.globals(seed);
      case FORMULAS -> RandomModel.formulas(seed);
      case PERMUTATION -> RandomModel.permutation(seed);
      case BINARY -> RandomModel.binary(seed);
      case DIFFERENCES -> StructuredModels.differences(seed);
      case SPREAD -> StructuredModels.spread(seed);
      case SHIFTED -> StructuredModels.shifted(seed);
      case EQUATIONS -> StructuredModels.equations(seed);
      case CLAUSES -> StructuredModels.clauses(seed);
      case COLOURING -> StructuredModels.colouring(seed);
      case SCHEDULE -> StructuredModels.schedule(seed);
      case CIRCUIT -> StructuredModels.circuit(seed);
      case SEPARABLE -> StructuredModels.separable(seed);
      case KNAPSACK -> StructuredModels.knapsack(seed);
    };
  }
}
