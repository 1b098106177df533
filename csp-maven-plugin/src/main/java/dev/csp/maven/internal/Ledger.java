package dev.csp.maven.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.csp.tools.internal.compile.SolverFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

/**
 * The list of the files that one source folder has generated into one output folder. Only those are
 * ever deleted, so an output folder can be shared with other generators and with people.
 */
final class Ledger {
  private final Path file;
  private final Path outputRoot;

  Ledger(Path buildFolder, Path sourceRoot, Path outputRoot) {
    String folders = seenFrom(buildFolder, sourceRoot) + "\n" + seenFrom(buildFolder, outputRoot);
    this.file =
        buildFolder
            .resolve("maven-status/csp")
            .resolve(UUID.nameUUIDFromBytes(folders.getBytes(UTF_8)) + ".lst");
    this.outputRoot = outputRoot;
  }

  /** Relative, so that a project can move; but on Windows no path leads to another drive. */
  private static Path seenFrom(Path base, Path folder) {
    return Objects.equals(base.getRoot(), folder.getRoot()) ? base.relativize(folder) : folder;
  }

  /** Deletes the sources that are no longer current and their classes, and records the rest. */
  void settle(Set<Path> current, Path classRoot) throws IOException {
    List<String> before = Files.exists(file) ? Files.readAllLines(file) : List.of();
    List<String> now =
        current.stream().map(path -> outputRoot.relativize(path).toString()).sorted().toList();
    for (String name : before) {
      Path source = outputRoot.resolve(name);
      if (!current.contains(source) && (!Files.exists(source) || SolverFile.isGenerated(source))) {
        Files.deleteIfExists(source);
        deleteClasses(classRoot.resolve(name));
      }
    }
    if (!now.equals(before)) {
      Files.createDirectories(file.getParent());
      Files.write(file, now);
    }
  }

  private static void deleteClasses(Path besideThem) throws IOException {
    String name = besideThem.getFileName().toString().replace(".java", "");
    File[] classes =
        besideThem
            .resolveSibling(".")
            .toFile()
            .listFiles(
                (folder, file) ->
                    file.equals(name + ".class")
                        || (file.startsWith(name + "$") && file.endsWith(".class")));
    for (File stale : classes == null ? new File[0] : classes) {
      Files.delete(stale.toPath());
    }
  }
}
