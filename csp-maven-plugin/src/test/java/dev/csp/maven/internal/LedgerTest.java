package dev.csp.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LedgerTest {
  @Test
  void sourcesAndOutputMayLieOnOtherDrivesThanTheBuild() throws IOException {
    try (FileSystem windows =
        Jimfs.newFileSystem(
            Configuration.windows().toBuilder().setRoots("C:\\", "D:\\", "E:\\").build())) {
      Path build = windows.getPath("C:\\shop\\target");
      Path output = windows.getPath("E:\\generated");

      new Ledger(build, windows.getPath("D:\\models"), output)
          .settle(Set.of(output.resolve("com\\acme\\PairSolver.java")), build.resolve("classes"));

      try (Stream<Path> lists = Files.list(build.resolve("maven-status\\csp"))) {
        assertThat(Files.readAllLines(lists.findFirst().orElseThrow()))
            .containsExactly("com\\acme\\PairSolver.java");
      }
    }
  }
}
