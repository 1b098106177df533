package dev.csp.testing;

/** The kinds of {@link RandomModel} that the interpreter takes. */
public enum Family {
  MIXED,
  GLOBALS,
  PERMUTATION,
  BINARY,
  DIFFERENCES,
  SHIFTED,
  EQUATIONS,
  CLAUSES,
  COLOURING,
  SCHEDULE;

  public RandomModel draw(long seed) {
    return switch (this) {
      case MIXED -> RandomModel.mixed(seed);
      case GLOBALS -> RandomModel.globals(seed);
      case PERMUTATION -> RandomModel.permutation(seed);
      case BINARY -> RandomModel.binary(seed);
      case DIFFERENCES -> RandomModel.differences(seed);
      case SHIFTED -> RandomModel.shifted(seed);
      case EQUATIONS -> RandomModel.equations(seed);
      case CLAUSES -> RandomModel.clauses(seed);
      case COLOURING -> RandomModel.colouring(seed);
      case SCHEDULE -> RandomModel.schedule(seed);
    };
  }
}
