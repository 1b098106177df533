package dev.csp.processor.internal.annotated;

/** A method has something that the processor is not sure of, and so is left to the lifter. */
final class Doubt extends RuntimeException {
  private static final long serialVersionUID = 1;

  Doubt() {
    super(null, null, false, false);
  }

  static void unless(boolean isSure) {
    if (!isSure) {
      throw new Doubt();
    }
  }
}
