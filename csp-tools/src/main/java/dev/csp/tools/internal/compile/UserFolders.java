package dev.csp.tools.internal.compile;

import java.nio.file.Path;
import java.util.Map;

/**
 * Where a user's own files go. Java takes its home folder from the account and not from {@code
 * HOME}, which containers and build servers set.
 *
 * @param system the name of the operating system
 * @param accountHome the home folder of the account
 */
public record UserFolders(String system, Map<String, String> environment, Path accountHome) {
  public static UserFolders ofThisProcess() {
    return new UserFolders(
        System.getProperty("os.name"), System.getenv(), Path.of(System.getProperty("user.home")));
  }

  public boolean isWindows() {
    return system.startsWith("Windows");
  }

  public Path cache() {
    Path usual =
        isWindows()
            ? folder("LOCALAPPDATA", accountHome.resolve("AppData/Local"))
            : home().resolve(system.startsWith("Mac") ? "Library/Caches" : ".cache");
    return folder("CSP_CACHE", folder("XDG_CACHE_HOME", usual).resolve("csp"));
  }

  /** The folder in which MiniZinc looks for a user's solvers. */
  public Path miniZincSolvers() {
    return isWindows()
        ? folder("APPDATA", accountHome.resolve("AppData/Roaming")).resolve("MiniZinc/solvers")
        : home().resolve(".minizinc/solvers");
  }

  private Path home() {
    return folder("HOME", accountHome);
  }

  private Path folder(String variable, Path otherwise) {
    String value = environment.getOrDefault(variable, "");
    return value.isEmpty() ? otherwise : accountHome.getFileSystem().getPath(value);
  }
}
