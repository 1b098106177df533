package dev.csp.tools.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.tools.internal.compile.UserFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What differs between operating systems. */
class PlatformsTest {
  private static final Path ACCOUNT = Path.of("account");

  @TempDir Path folder;

  @Test
  void homeOfTheEnvironmentGoesBeforeThatOfTheAccount() {
    UserFolders linux =
        new UserFolders("Linux", Map.of("HOME", "home", "XDG_CACHE_HOME", ""), ACCOUNT);

    assertThat(linux.cache()).isEqualTo(Path.of("home/.cache/csp"));
    assertThat(linux.miniZincSolvers()).isEqualTo(Path.of("home/.minizinc/solvers"));
    assertThat(new UserFolders("Linux", Map.of(), ACCOUNT).cache())
        .isEqualTo(Path.of("account/.cache/csp"));
    assertThat(new UserFolders("Mac OS X", Map.of("HOME", "home"), ACCOUNT).cache())
        .isEqualTo(Path.of("home/Library/Caches/csp"));
    assertThat(
            new UserFolders("Windows 11", Map.of("HOME", "home", "LOCALAPPDATA", "local"), ACCOUNT)
                .cache())
        .isEqualTo(Path.of("local/csp"));
  }

  @Test
  void batchFileSurvivesPercentSignsAndAccents() {
    assertThat(MiniZincSetup.batchFile("C:\\100%\\csp.cmd"))
        .isEqualTo("@\"C:\\100%%\\csp.cmd\" minizinc %*\r\n");
    assertThat(MiniZincSetup.batchFile("C:\\Zürich\\csp.cmd")).startsWith("@chcp 65001 >nul\r\n");
  }

  /**
   * A colon ends the file name in {@code -Xlog}, so a path with a drive letter must stay out of it.
   */
  @Test
  void windowsLauncherIsAsciiAndLogsToNoFile() throws IOException {
    String script = Files.readString(Path.of("src/main/scripts/csp.cmd"));

    assertThat(script).matches("\\p{ASCII}*").doesNotContainPattern("-Xlog\\S*(file=|%)");
  }

  /** The launcher starts a stand-in for java, which prints its arguments. */
  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -Xlog:gc, -Xlog:disable",
    "JDK_JAVA_OPTIONS, -verbose:class, -Xlog:disable",
    "CSP_JAVA_OPTS, -XX:+UseG1GC, -XX:+UseSerialGC"
  })
  void launcherGivesWayToTheUsersOptions(String variable, String own, String dropped)
      throws IOException {
    Path java = Files.createDirectories(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho \"$@\"\n").toFile().setExecutable(true);

    assertThat(launch(variable, "")).contains(dropped);
    assertThat(launch(variable, own)).contains("dev.csp.tools.Main").doesNotContain(dropped);
  }

  private String launch(String variable, String value) throws IOException {
    ProcessBuilder launcher = new ProcessBuilder("sh", "src/main/scripts/csp");
    launcher.environment().keySet().retainAll(Set.of("PATH"));
    launcher.environment().putAll(Map.of("JAVA_HOME", folder.toString(), variable, value));
    return new String(launcher.start().getInputStream().readAllBytes(), UTF_8);
  }
}
