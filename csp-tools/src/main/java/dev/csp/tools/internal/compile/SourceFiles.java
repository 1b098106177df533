package dev.csp.tools.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Gives javac the sources of several roots, each in its own encoding. It hides their modules, so
 * that the class path serves whether a project has one or not.
 */
final class SourceFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Map<SourceRoot, StandardJavaFileManager> readers = new LinkedHashMap<>();

  SourceFiles(JavaCompiler compiler, List<SourceRoot> roots, List<File> classPath, File output)
      throws IOException {
    super(compiler.getStandardFileManager(null, null, UTF_8));
    fileManager.setLocation(StandardLocation.CLASS_PATH, classPath);
    fileManager.setLocation(
        StandardLocation.SOURCE_PATH, roots.stream().map(SourceRoot::folder).toList());
    fileManager.setLocationFromPaths(
        StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(output.toPath())));
    for (SourceRoot root : roots) {
      StandardJavaFileManager reader = compiler.getStandardFileManager(null, null, root.charset());
      reader.setLocation(StandardLocation.SOURCE_PATH, List.of(root.folder()));
      readers.put(root, reader);
    }
  }

  /** A file under none of the roots is in UTF-8. */
  JavaFileObject open(Path file) {
    return readers.entrySet().stream()
        .filter(entry -> entry.getKey().contains(file))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(fileManager)
        .getJavaFileObjects(file)
        .iterator()
        .next();
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurses)
      throws IOException {
    if (location != StandardLocation.SOURCE_PATH) {
      return super.list(location, packageName, kinds, recurses);
    }
    List<JavaFileObject> files = new ArrayList<>();
    for (StandardJavaFileManager reader : readers.values()) {
      reader.list(location, packageName, kinds, recurses).forEach(files::add);
    }
    return files;
  }

  @Override
  public @Nullable JavaFileObject getJavaFileForInput(
      Location location, String name, JavaFileObject.Kind kind) throws IOException {
    return name.equals("module-info") && location == StandardLocation.SOURCE_PATH
        ? null
        : super.getJavaFileForInput(location, name, kind);
  }

  @Override
  public void close() throws IOException {
    for (StandardJavaFileManager reader : readers.values()) {
      reader.close();
    }
    super.close();
  }
}
