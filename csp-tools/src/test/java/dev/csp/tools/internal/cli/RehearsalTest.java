package dev.csp.tools.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.tools.internal.compile.CacheFolder;
import dev.csp.tools.internal.run.Streams;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  /** The launcher ignores a rehearsal that fails, and would then only start more slowly. */
  @Test
  void bothCommandsRun(@TempDir Path cache) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();

    int status =
        Rehearsal.run(
            "../examples/src/main/csp/queens.csp",
            new Streams(out, new PrintWriter(err), false),
            new CacheFolder(cache));

    assertThat(err.toString()).doesNotContain("error", "warning");
    assertThat(status).isEqualTo(ExitStatus.ANSWER);
    assertThat(out.toString()).contains("\"solutions\"", "cost = ", "%%%mzn-stat");
  }
}
