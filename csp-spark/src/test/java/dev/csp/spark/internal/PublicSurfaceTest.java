package dev.csp.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/**
 * {@code api/spark.txt} lists what users may rely on. A line that goes away breaks their programs.
 */
class PublicSurfaceTest {
  @Test
  void flagsAreThoseListed() throws Exception {
    List<String> surface = new ArrayList<>();
    CommandLine.Model.CommandSpec.forAnnotatedObject(new Submit(() -> null, null))
        .options()
        .forEach(option -> surface.add("submit " + option.longestName()));

    assertThat(surface)
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Path.of("../api/spark.txt")));
  }
}
