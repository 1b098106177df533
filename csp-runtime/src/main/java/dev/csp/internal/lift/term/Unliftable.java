package dev.csp.internal.lift.term;

/**
 * A method cannot be lifted. The message completes the sentence "The method is called, because".
 */
public final class Unliftable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unliftable(String reason) {
    super(reason, null, false, false);
  }
}
