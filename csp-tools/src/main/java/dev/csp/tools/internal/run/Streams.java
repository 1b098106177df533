package dev.csp.tools.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.UserFolders;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Properties;

/**
 * Where a command writes. Results go to {@code out}; warnings and progress go to {@code err}.
 *
 * @param errIsTerminal whether {@code err} can redraw a line
 */
public record Streams(Writer out, PrintWriter err, boolean errIsTerminal) {
  public static Charset charsetOfThisProcess() {
    return charsetFor(UserFolders.ofThisProcess().isWindows(), System.getProperties());
  }

  /** Output is UTF-8, but for a console on Windows, which shows only its own code page. */
  static Charset charsetFor(boolean isWindows, Properties system) {
    // Java 17 names the console's encoding only if there is one. Later ones name the system's
    // otherwise.
    String console =
        system.getProperty("sun.stdout.encoding", system.getProperty("stdout.encoding"));
    boolean isConsole =
        console != null
            && (system.containsKey("sun.stdout.encoding")
                || !console.equals(system.getProperty("native.encoding")));
    return (isWindows && isConsole && Charset.isSupported(console))
        ? Charset.forName(console)
        : UTF_8;
  }

  /** Takes a warning that has its place in it. */
  public void warn(String warning) {
    err.println(warning);
    err.flush();
  }

  public void warn(Source source, List<Diagnostic> warnings) {
    if (!warnings.isEmpty()) {
      warn(source.render(warnings));
    }
  }
}
