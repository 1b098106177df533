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
   * The reason of a method that is called because that is the faster way, and so needs no warning.
   */
  public static final String LONG_LISTS = "the lists are long, and are searched faster by calls";

  /**
   * What became of one method.
   *
   * @param method as in {@code rowsDiffer()}
   * @param reason why it is called, with the line; empty for the other ways
   */
  public record Report(String method, Way way, int constraints, String reason) {}
}
