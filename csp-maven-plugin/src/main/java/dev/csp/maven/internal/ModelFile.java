package dev.csp.maven.internal;

import dev.csp.processor.internal.emit.Names;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Dialect;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.SolverFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A model in a source folder.
 *
 * @param folders those between the source folder and the file, joined by dots
 */
record ModelFile(Path path, String folders) {
  private static final Pattern MODEL = Pattern.compile("(?i)[^.].*\\.(csp|cnf|dimacs|fzn)");
  private static final Pattern TEXT = Pattern.compile("(?i)(?!readme|notes|licen)[^.].*\\.txt");

  /** The models under a folder, in a fixed order; none if there is no such folder. */
  static List<ModelFile> under(Path root) throws IOException {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> Files.isRegularFile(file) && isModel(file))
          .sorted()
          .map(
              file ->
                  new ModelFile(
                      file,
                      root.relativize(file.getParent())
                          .toString()
                          .replace(File.separatorChar, '.')))
          .toList();
    }
  }

  /**
   * Courses hand out models as .txt files, so such a file counts unless it is in no known format.
   */
  private static boolean isModel(Path file) {
    String name = unpackedNameOf(file);
    try {
      return MODEL.matcher(name).matches()
          || (TEXT.matcher(name).matches() && Dialect.of(Decoding.read(file)) != null);
    } catch (BadInput noModel) {
      return false;
    }
  }

  SolverFile solverIn(Path root, String topPackage) {
    return new SolverFile(
        root, Names.packageName(folders.isEmpty() ? topPackage : folders), className());
  }

  /** The file's name without its extension. */
  String name() {
    String fileName = unpackedNameOf(path);
    return fileName.substring(0, fileName.lastIndexOf('.'));
  }

  /** Whether this is its name, its file's or its solver's, with or without the package. */
  boolean isCalled(String wanted) {
    return Stream.of(name(), path.getFileName().toString(), className())
        .anyMatch(
            name -> wanted.equals(name) || wanted.replace('/', '.').equals(folders + "." + name));
  }

  private String className() {
    return Names.solverClass(unpackedNameOf(path));
  }

  private static String unpackedNameOf(Path file) {
    return Source.unpackedName(file.getFileName().toString());
  }
}
