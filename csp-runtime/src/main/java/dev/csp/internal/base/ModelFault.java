package dev.csp.internal.base;

/** A mistake in a model or its data that shows only once the data are known. */
public final class ModelFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final int column;

  /** A fault whose place {@link Network#locate} fills in. */
  public ModelFault(String message) {
    this(message, 0, 0);
  }

  public ModelFault(String message, int line, int column) {
    super(message);
    this.line = line;
    this.column = column;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** The line, from 1; 0 if the fault has no one place. */
  public int line() {
    return line;
  }

  public int column() {
    return column;
  }
}
