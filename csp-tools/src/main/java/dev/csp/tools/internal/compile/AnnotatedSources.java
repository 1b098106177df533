package dev.csp.tools.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.csp.annotations.Var;
import dev.csp.internal.network.Definition;
import dev.csp.processor.internal.annotated.CspProcessor;
import dev.csp.processor.internal.model.HostClass;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Source;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a project's annotated classes apart from its build, so that they are never out of date.
 */
public final class AnnotatedSources {
  private AnnotatedSources() {}

  /**
   * The Java files under some source roots that may hold a model: those with a variable, and their
   * heirs.
   */
  public static List<Path> under(List<Path> roots) throws IOException {
    Map<Path, String> texts = textsUnder(roots);
    List<Path> found = new ArrayList<>(texts.keySet());
    found.removeIf(file -> !texts.getOrDefault(file, "").contains(Var.class.getPackageName()));
    for (int i = 0; i < found.size(); i++) {
      String heritage = "extends " + typeNameOf(found.get(i));
      texts.forEach(
          (file, text) -> {
            if (text.contains(heritage) && !found.contains(file)) {
              found.add(file);
            }
          });
    }
    return found;
  }

  /** A processor sees only the files that javac is given, not those that it finds by itself. */
  private static List<Path> withAllThatTheyName(List<Path> files, List<Path> roots)
      throws IOException {
    Map<Path, String> others = textsUnder(roots);
    List<Path> found = new ArrayList<>(files);
    files.forEach(others::remove);
    for (int i = 0; i < found.size(); i++) {
      String text = textOf(found.get(i));
      List<Path> named =
          others.keySet().stream().filter(other -> text.contains(typeNameOf(other))).toList();
      named.forEach(others::remove);
      found.addAll(named);
    }
    return found;
  }

  private static Map<Path, String> textsUnder(List<Path> roots) throws IOException {
    Map<Path, String> texts = new TreeMap<>();
    for (Path root : roots.stream().filter(Files::isDirectory).toList()) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          if (!file.endsWith("module-info.java")) {
            texts.put(file, textOf(file));
          }
        }
      }
    }
    return texts;
  }

  private static String textOf(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  private static String typeNameOf(Path file) {
    return file.getFileName().toString().replace(".java", "");
  }

  /**
   * Compiles files and what they use into a folder.
   *
   * @param others the project's other processors, such as Lombok
   * @throws BadInput with javac's messages
   */
  public static List<AnnotatedClass> compile(
      List<Path> files, List<Path> roots, List<Path> classPath, List<Processor> others, Path output)
      throws IOException {
    JavaCompiler compiler = Javac.find();
    CspProcessor processor = new CspProcessor();
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager disk = compiler.getStandardFileManager(null, null, UTF_8)) {
      disk.setLocationFromPaths(
          StandardLocation.CLASS_PATH,
          Stream.concat(Stream.of(Javac.homeOf(Definition.class)), classPath.stream()).toList());
      disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, roots);
      disk.setLocationFromPaths(
          StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(output)));
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              messages,
              new WithoutModules(disk),
              null,
              List.of("-g", "-implicit:class", "-Xprefer:source"),
              null,
              disk.getJavaFileObjectsFromPaths(
                  others.isEmpty() ? files : withAllThatTheyName(files, roots)));
      task.setProcessors(Stream.concat(Stream.of(processor), others.stream()).toList());
      if (!task.call()) {
        throw new BadInput(
            "javac", "the annotated classes do not compile\n" + messages.toString().strip());
      }
    }
    List<URL> urls = new ArrayList<>(List.of(output.toUri().toURL()));
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), Definition.class.getClassLoader());
    List<AnnotatedClass> classes = new ArrayList<>();
    processor
        .generated()
        .forEach(
            (solver, model) -> {
              HostClass host = requireNonNull(model.host());
              Source source =
                  files.stream()
                      .filter(file -> file.endsWith(model.source()))
                      .findFirst()
                      .map(Decoding::read)
                      .orElse(new Source(model.source(), ""));
              Set<String> parameters =
                  host.parameters().stream()
                      .map(HostClass.Parameter::name)
                      .collect(Collectors.toSet());
              classes.add(
                  new AnnotatedClass(
                      host.name(),
                      source,
                      parameters,
                      MemoryClassLoader.definitionOf(loader, solver)));
            });
    return classes;
  }

  /** Hides the project's module, so that the class path serves whether it has one or not. */
  private static final class WithoutModules
      extends ForwardingJavaFileManager<StandardJavaFileManager> {
    WithoutModules(StandardJavaFileManager disk) {
      super(disk);
    }

    @Override
    public @Nullable JavaFileObject getJavaFileForInput(
        Location location, String name, JavaFileObject.Kind kind) throws IOException {
      return name.equals("module-info") && location == StandardLocation.SOURCE_PATH
          ? null
          : super.getJavaFileForInput(location, name, kind);
    }
  }
}
