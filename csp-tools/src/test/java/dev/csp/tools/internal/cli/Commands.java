package dev.csp.tools.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.csp.tools.internal.compile.CacheFolder;
import dev.csp.tools.internal.run.Streams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that run commands in this JVM, with their files and cache in one folder. */
abstract class Commands {
  @TempDir Path folder;

  record Run(int status, String out, String err) {}

  Run run(String input, String... arguments) {
    return run(new StringWriter(), input, arguments);
  }

  Run run(Writer out, String input, String... arguments) {
    StringWriter err = new StringWriter();
    Csp csp =
        new Csp(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new Streams(out, new PrintWriter(err), false),
            new CacheFolder(folder.resolve("cache")));
    return new Run(csp.execute(arguments), out.toString(), err.toString());
  }

  String file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }
}
