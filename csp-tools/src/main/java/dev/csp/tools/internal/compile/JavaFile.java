package dev.csp.tools.internal.compile;

import static java.util.Objects.requireNonNull;

import dev.csp.annotations.Var;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Compiles an annotated class that no build knows. The classes beside it are compiled too, if it
 * uses them.
 */
public final class JavaFile {
  private JavaFile() {}

  /**
   * The model that has the file's name, or else its only one.
   *
   * @throws BadInput with javac's messages
   */
  public static AnnotatedClass compile(Source source) {
    List<AnnotatedClass> classes;
    try {
      classes = classesOf(source);
    } catch (IOException e) {
      throw BadInput.unwritable(System.getProperty("java.io.tmpdir"), e);
    }
    String stem = source.fileName().replaceFirst("\\.java$", "");
    return classes.stream()
        .filter(type -> classes.size() == 1 || type.isCalled(stem))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    source.name(),
                    classes.isEmpty()
                        ? "no class in this file has a @Var of dev.csp.annotations"
                        : "this file has several models, and none is called " + stem));
  }

  private static List<AnnotatedClass> classesOf(Source source) throws IOException {
    Path output = Files.createTempDirectory("csp");
    try {
      return new AnnotatedSources(
              List.of(new File(source.name())),
              List.of(new SourceRoot(rootOf(source).toFile(), "UTF-8")),
              List.of(Javac.homeOf(Var.class).toFile()),
              OtherProcessors.NONE,
              List.of(),
              output.toFile())
          .compile(() -> new MemoryClassLoader(bytesIn(output)));
    } finally {
      for (Path file : filesIn(output)) {
        Files.delete(file);
      }
    }
  }

  /** The folder that its package starts in, or its own if it does not lie as its package says. */
  private static Path rootOf(Source source) {
    Path folder = requireNonNull(Path.of(source.name()).toAbsolutePath().normalize().getParent());
    Matcher declaration =
        Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;").matcher(source.text());
    Path inner = Path.of(declaration.find() ? declaration.group(1).replace('.', '/') : "");
    Path root = folder;
    for (int depth = folder.endsWith(inner) ? inner.getNameCount() : 0; depth > 0; depth--) {
      root = requireNonNull(root.getParent());
    }
    return root;
  }

  private static Map<String, byte[]> bytesIn(Path folder) throws IOException {
    Map<String, byte[]> classes = new HashMap<>();
    for (Path file : filesIn(folder)) {
      String name = folder.relativize(file).toString();
      if (name.endsWith(".class")) {
        classes.put(
            name.replaceFirst("\\.class$", "").replace(File.separatorChar, '.'),
            Files.readAllBytes(file));
      }
    }
    return classes;
  }

  /** Each folder comes after its content. */
  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
