package dev.csp.tools.internal.run;

import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Source;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/**
 * Where a command writes. Results go to {@code out}; warnings and progress go to {@code err}.
 *
 * @param errIsTerminal whether {@code err} can redraw a line
 */
public record Streams(Writer out, PrintWriter err, boolean errIsTerminal) {
  public void warn(Source source, List<Diagnostic> warnings) {
    if (!warnings.isEmpty()) {
      err.println(source.render(warnings));
      err.flush();
    }
  }
}
