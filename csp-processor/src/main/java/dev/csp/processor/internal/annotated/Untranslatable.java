package dev.csp.processor.internal.annotated;

/** A method has a construct that only a direct call can handle. The message names it. */
final class Untranslatable extends RuntimeException {
  private static final long serialVersionUID = 1;

  Untranslatable(String reason) {
    super(reason, null, false, false);
  }
}
