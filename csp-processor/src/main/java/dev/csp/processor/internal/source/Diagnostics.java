package dev.csp.processor.internal.source;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the messages about one source, each once. */
public final class Diagnostics {
  private final Set<Diagnostic> all = new LinkedHashSet<>();
  private int errorsReported;

  public void error(Position position, String message) {
    add(Diagnostic.error(position, message));
  }

  public void warning(Position position, String message) {
    add(new Diagnostic(Diagnostic.Severity.WARNING, position, message));
  }

  public void add(Diagnostic diagnostic) {
    all.add(diagnostic);
    errorsReported += diagnostic.isError() ? 1 : 0;
  }

  /** Grows with every error, repeated ones too, so it tells whether a step found any. */
  public int errorsReported() {
    return errorsReported;
  }

  /** In the order of the source. */
  public List<Diagnostic> sorted() {
    return all.stream().sorted(Comparator.comparing(Diagnostic::position)).toList();
  }
}
