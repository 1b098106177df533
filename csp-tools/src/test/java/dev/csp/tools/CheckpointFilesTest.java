package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.SearchStoppedException;
import dev.csp.Solver;
import dev.csp.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** How a checkpoint's file fares among other processes. */
@Timeout(120)
class CheckpointFilesTest {
  @TempDir Path folder;

  /** Counts more queens than any test waits for, and saves only when it is ended. */
  public static final class Program {
    private Program() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
      Models.builder(Models.queens(20))
          .threads(1)
          .checkpoint(Path.of(arguments[0]))
          .checkpointInterval(Duration.ofHours(1))
          .build()
          .count();
    }
  }

  private Process startProgram(Path file) throws IOException, InterruptedException {
    Process process = Models.java(Program.class.getName(), file.toString()).start();
    while (process.isAlive() && !Files.exists(Path.of(file + ".lock"))) {
      Thread.sleep(10);
    }
    return process;
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void javaProgramThatIsEndedSavesAndKeepsOthersOutUntilThen() throws Exception {
    Path file = folder.resolve("queens");
    Solver<?> second =
        Models.builder(Models.queens(20)).checkpoint(file).timeLimit(Duration.ofSeconds(5)).build();
    Process first = startProgram(file);
    try {
      Thread.sleep(1500);
      assertThatThrownBy(second::count).hasMessageContaining("another run is using it");
    } finally {
      first.destroy();
      first.waitFor();
    }

    assertThat(file).content().contains("\ntask\t", "\n\trow[");
    assertThat(folder.toFile().list()).containsExactly("queens");
  }

  @Test
  void secondRunInTheSameJvmIsRefusedUntilTheFirstIsClosed() throws ReflectiveOperationException {
    Solver<?> solver =
        Models.builder(Models.queens(8)).checkpoint(folder.resolve("queens")).build();
    try (Stream<?> first = solver.stream()) {
      first.iterator().next();
      assertThatThrownBy(() -> solver.stream().count())
          .hasMessageContaining("another run is using it");
    }

    assertThat(solver.stream().count()).isPositive();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void savingKeepsTheFilesMode() throws IOException, ReflectiveOperationException {
    Path file = folder.resolve("queens");
    Solver<?> solver =
        Models.builder(Models.queens(20))
            .checkpoint(file)
            .timeLimit(Duration.ofMillis(1500))
            .build();
    assertThatThrownBy(solver::count).isInstanceOf(SearchStoppedException.class);
    String before = Files.readString(file);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));

    assertThatThrownBy(solver::count).isInstanceOf(SearchStoppedException.class);

    assertThat(Files.readString(file)).isNotEqualTo(before);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }
}
