package dev.csp.processor.internal.source;

import dev.csp.internal.base.ModelFault;

/** An error or a warning about a source. */
public record Diagnostic(Severity severity, Position position, String message) {
  /** An error stops the build; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Diagnostic error(Position position, String message) {
    return new Diagnostic(Severity.ERROR, position, message);
  }

  public static Diagnostic of(Severity severity, ModelFault fault) {
    return new Diagnostic(severity, new Position(fault.line(), fault.column()), fault.getMessage());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
