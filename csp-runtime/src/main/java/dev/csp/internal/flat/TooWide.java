package dev.csp.internal.flat;

/** A part of a constraint does not fit a long, so the whole of it needs exact arithmetic. */
public final class TooWide extends RuntimeException {
  private static final long serialVersionUID = 1;

  public TooWide() {
    super(null, null, false, false);
  }
}
