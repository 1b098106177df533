package dev.csp.maven.internal;

/**
 * Why a goal cannot go on. It stands in for Maven's exceptions, which another JVM does not have.
 */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
