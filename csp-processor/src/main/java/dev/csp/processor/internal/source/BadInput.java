package dev.csp.processor.internal.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.List;

/** An input that cannot be used. The message is complete: it has every error with its place. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  public BadInput(Source source, List<Diagnostic> diagnostics) {
    super(source.render(diagnostics));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** An error in a whole file, or in an option. */
  public BadInput(String subject, String message) {
    this(new Source(subject, ""), List.of(Diagnostic.error(Position.NONE, message)));
  }

  /** A file that could not be written, with the reason in the system's words. */
  public static BadInput unwritable(String file, IOException cause) {
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    if (reason == null) {
      reason =
          cause instanceof AccessDeniedException ? "no permission" : "its folder cannot be made";
    }
    return new BadInput(file, "cannot write: " + reason);
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
