package dev.csp.internal.model;

/** How a method of an annotated class becomes constraints, from the fastest to the slowest. */
public enum Way {
  /** The processor has turned its source into shapes. */
  COMPILED,

  /** Its bytecode has been run once, on unknowns. */
  LIFTED,

  /** The search calls it. */
  CALLED;

  /**
   * What became of one method.
   *
   * @param method as in {@code rowsDiffer()}
   * @param reason why it is called, with the line; empty for the other ways
   */
  public record Report(String method, Way way, int constraints, String reason) {}
}
