package dev.csp.tools.internal.compile;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.model.Definition;
import dev.csp.processor.internal.annotated.CspProcessor;
import dev.csp.processor.internal.model.HostClass;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Decoding;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;

/**
 * Annotated classes, with all that javac needs for them. They are compiled apart from their build,
 * so that they are never out of date.
 *
 * @param roots where the sources that they use are
 * @param output the folder for the classes
 */
public record AnnotatedSources(
    List<File> files,
    List<SourceRoot> roots,
    List<File> classPath,
    OtherProcessors processors,
    List<String> javacOptions,
    File output)
    implements Serializable {

  /**
   * Compiles the files and what they use, and loads their solvers.
   *
   * @throws BadInput with javac's messages
   */
  public List<AnnotatedClass> compile() throws IOException {
    return compile(() -> loaderOf(joined(output, classPath), Definition.class.getClassLoader()));
  }

  /** Makes the loader of the classes, once they are written. */
  interface Loading {
    ClassLoader open() throws IOException;
  }

  List<AnnotatedClass> compile(Loading loading) throws IOException {
    CspProcessor processor = new CspProcessor();
    runJavac(processor);
    ClassLoader loader = loading.open();
    List<AnnotatedClass> classes = new ArrayList<>();
    processor
        .generated()
        .forEach(
            (solver, model) -> {
              HostClass host = requireNonNull(model.host());
              Set<String> parameters =
                  host.parameters().stream()
                      .map(HostClass.Parameter::name)
                      .collect(Collectors.toSet());
              // A model that these files only use is not one of theirs.
              files.stream()
                  .map(File::toPath)
                  .filter(file -> file.endsWith(model.source()))
                  .findFirst()
                  .ifPresent(
                      file ->
                          classes.add(
                              new AnnotatedClass(
                                  host.name(),
                                  classOf(host.name(), loader),
                                  Decoding.read(file),
                                  parameters,
                                  MemoryClassLoader.definitionOf(loader, solver))));
            });
    return classes;
  }

  /** Takes the name as the source has it, with a dot before a nested class. */
  private static Class<?> classOf(String name, ClassLoader loader) {
    try {
      return loader.loadClass(name);
    } catch (ClassNotFoundException mayBeNested) {
      if (!name.contains(".")) {
        throw new LinkageError("cannot load " + name, mayBeNested);
      }
      return classOf(name.replaceFirst("\\.(?=[^.]*$)", "\\$"), loader);
    }
  }

  private void runJavac(CspProcessor processor) throws IOException {
    JavaCompiler compiler = Javac.find();
    List<Processor> others = processors.create();
    List<Path> given = files.stream().map(File::toPath).toList();
    // A processor sees only the files that javac is given, not those that it finds by itself.
    given = others.isEmpty() ? given : new SourceTree(roots).withAllThatTheyName(given);
    List<String> options =
        new ArrayList<>(List.of("-g", "-parameters", "-implicit:class", "-Xprefer:source"));
    options.addAll(javacOptions);
    if (options.contains("--enable-preview")) {
      options.addAll(List.of("--source", String.valueOf(Runtime.version().feature())));
    }

    StringWriter messages = new StringWriter();
    File runtime = Javac.homeOf(Definition.class).toFile();
    try (SourceFiles sources =
        new SourceFiles(compiler, roots, joined(runtime, classPath), output)) {
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              messages, sources, null, options, null, given.stream().map(sources::open).toList());
      task.setProcessors(joined(processor, others));
      if (!task.call()) {
        throw new BadInput(
            "javac", "the annotated classes do not compile\n" + messages.toString().strip());
      }
    }
  }

  static ClassLoader loaderOf(List<File> path, ClassLoader parent) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (File entry : path) {
      urls.add(entry.toURI().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), parent);
  }

  private static <T> List<T> joined(T first, List<T> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
