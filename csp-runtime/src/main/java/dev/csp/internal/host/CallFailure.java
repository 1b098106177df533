package dev.csp.internal.host;

/** The annotated class threw an exception that does not mean "false". */
public final class CallFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  CallFailure(String member, String circumstances, Throwable cause) {
    super(member + " threw " + cause + circumstances, cause);
  }
}
