package dev.csp;

import dev.csp.internal.host.CallFailure;

/**
 * The code of an annotated class threw an exception, which is the cause of this one. The message
 * names the method and the values of the variables that it reads.
 *
 * <pre>{@code
 * Throwable cause = null;
 * try {
 *   FaultySolver.solve();
 * } catch (ConstraintException e) {
 *   cause = e.getCause();
 * }
 * }</pre>
 */
public final class ConstraintException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ConstraintException(CallFailure failure) {
    super(failure.getMessage(), failure.getCause());
  }
}
