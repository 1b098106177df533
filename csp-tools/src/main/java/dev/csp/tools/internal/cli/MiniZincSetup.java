package dev.csp.tools.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.network.Version;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.tools.internal.compile.UserFolders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the solver's configuration for MiniZinc, its library of globals, and a script that starts
 * it.
 */
final class MiniZincSetup {

  private static final String LIBRARY = "csp-library";

  /** In the library's text, such a line starts a file. */
  private static final String HEADING = "%%% ";

  private MiniZincSetup() {}

  /**
   * Returns the configuration's path. With no folder, it takes the one in which MiniZinc looks for
   * a user's solvers.
   */
  static Path install(@Nullable Path folder) {
    UserFolders user = UserFolders.ofThisProcess();
    Path home = (folder == null ? user.miniZincSolvers() : folder).toAbsolutePath();
    String launcher = System.getProperty("csp.launcher");
    if (launcher == null) {
      throw new BadInput(
          "csp", "--install needs to know its launcher; run it through the csp script");
    }
    try {
      writeLibrary(Files.createDirectories(home.resolve(LIBRARY)));
      Path script = home.resolve(user.isWindows() ? "fzn-csp.cmd" : "fzn-csp");
      Files.writeString(script, user.isWindows() ? batchFile(launcher) : shellScript(launcher));
      if (!script.toFile().setExecutable(true, false)) {
        throw new IOException("it cannot be made executable");
      }
      return Files.writeString(
          home.resolve("csp.msc"), configuration(String.valueOf(script.getFileName())));
    } catch (IOException e) {
      throw BadInput.unwritable(home.toString(), e);
    }
  }

  private static String shellScript(String launcher) {
    return "#!/bin/sh\nexec '" + launcher.replace("'", "'\\''") + "' minizinc \"$@\"\n";
  }

  /**
   * Windows reads a batch file in the console's code page, so other paths than ASCII need UTF-8's.
   */
  static String batchFile(String launcher) {
    boolean isAscii = launcher.chars().allMatch(c -> c < 128);
    return (isAscii ? "" : "@chcp 65001 >nul\r\n")
        + "@\""
        + launcher.replace("%", "%%")
        + "\" minizinc %*\r\n";
  }

  /** MiniZinc takes both paths from the configuration's own folder. */
  private static String configuration(String script) {
    return """
        {
          "id": "dev.csp",
          "name": "csp",
          "description": "A constraint solver with propagation and clause learning",
          "version": "%s",
          "mznlib": "./%s",
          "executable": "./%s",
          "tags": ["cp", "lcg", "int"],
          "stdFlags": ["-a", "-f", "-i", "-n", "-p", "-r", "-s", "-t"],
          "supportsFzn": true,
          "needsSolns2Out": true
        }
        """
        .formatted(Version.current(), LIBRARY, script);
  }

  private static void writeLibrary(Path folder) throws IOException {
    try (InputStream in = requireNonNull(MiniZincSetup.class.getResourceAsStream("library.mzn"))) {
      StringBuilder library = new StringBuilder(new String(in.readAllBytes(), UTF_8));
      Stream.of(Catalogue.values()).forEach(each -> library.append(each.entry().miniZincLibrary()));
      for (String part :
          Stream.of(library.toString().split("(?m)^" + HEADING, 0)).skip(1).toList()) {
        String[] nameAndText = part.split("\\R", 2);
        Files.writeString(folder.resolve(nameAndText[0]), nameAndText[1]);
      }
    }
  }
}
