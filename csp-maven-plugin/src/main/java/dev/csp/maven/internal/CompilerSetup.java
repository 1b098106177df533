package dev.csp.maven.internal;

import dev.csp.internal.network.Version;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.tools.internal.compile.AnnotatedClass;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.jspecify.annotations.Nullable;

/** What a project's pom tells javac about annotation processors. */
final class CompilerSetup {
  private static final String PROCESSOR = "csp-processor";

  /** From this release on, javac runs the processors on the class path only when it is told to. */
  private static final int EXPLICIT_PROCESSING = 23;

  private final MavenProject project;

  /** That of the main compilation, if it has its own, and then that of the plugin. */
  private final List<Xpp3Dom> configurations = new ArrayList<>();

  CompilerSetup(MavenProject project) {
    this.project = project;
    Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
    if (compiler != null) {
      for (PluginExecution execution : compiler.getExecutions()) {
        if (execution.getGoals().contains("compile")
            && execution.getConfiguration() instanceof Xpp3Dom own) {
          configurations.add(own);
        }
      }
      if (compiler.getConfiguration() instanceof Xpp3Dom shared) {
        configurations.add(shared);
      }
    }
  }

  /** New instances of the processors that the build runs beside ours. */
  List<Processor> otherProcessors(
      List<Path> classPath, RepositorySystem repositories, RepositorySystemSession session)
      throws IOException, MojoFailureException {
    if (processing().equals("none")) {
      return List.of();
    }
    List<URL> urls = new ArrayList<>();
    for (Path entry : paths().isEmpty() ? classPath : resolvePaths(repositories, session)) {
      // The project's own classes may declare a processor that is not compiled yet.
      if (!entry.equals(Path.of(project.getBuild().getOutputDirectory()))) {
        urls.add(entry.toUri().toURL());
      }
    }
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getSystemClassLoader());
    return ServiceLoader.load(Processor.class, loader).stream()
        .filter(provider -> !provider.type().getName().startsWith("dev.csp."))
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  private List<Path> resolvePaths(RepositorySystem repositories, RepositorySystemSession session)
      throws MojoFailureException {
    List<Dependency> dependencies =
        paths().stream()
            .filter(path -> !text(path, "artifactId").equals(PROCESSOR))
            .map(this::dependencyOf)
            .toList();
    CollectRequest request =
        new CollectRequest(dependencies, List.of(), project.getRemoteProjectRepositories());
    try {
      return repositories
          .resolveDependencies(session, new DependencyRequest(request, null))
          .getArtifactResults()
          .stream()
          .map(result -> result.getArtifact().getFile().toPath())
          .toList();
    } catch (DependencyResolutionException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  private Dependency dependencyOf(Xpp3Dom path) {
    String group = text(path, "groupId");
    String name = text(path, "artifactId");
    String version = text(path, "version");
    if (version.isEmpty() && project.getDependencyManagement() != null) {
      version =
          project.getDependencyManagement().getDependencies().stream()
              .filter(each -> each.getGroupId().equals(group) && each.getArtifactId().equals(name))
              .map(each -> each.getVersion())
              .findFirst()
              .orElse("");
    }
    return new Dependency(
        new DefaultArtifact(group, name, text(path, "classifier"), "jar", version), "runtime");
  }

  /**
   * Checks that the build generates the solver of a class, if the class is this project's.
   *
   * @throws BadInput with what to write in the pom
   */
  void requireSolverFor(AnnotatedClass type) {
    Path source = Path.of(type.source().name());
    String advice = advice();
    if (advice != null && project.getCompileSourceRoots().stream().anyMatch(source::startsWith)) {
      throw new BadInput(
          project.getFile().toString(),
          "the build never runs the annotation processor, so %s gets no solver; %s"
              .formatted(type.name(), advice));
    }
  }

  /** Null if the processor runs, or if the pom hands javac options of its own about processors. */
  private @Nullable String advice() {
    if (processing().equals("none")) {
      return "remove <proc>none</proc> from maven-compiler-plugin";
    }
    boolean isOnClassPath =
        project.getDependencies().stream().anyMatch(each -> each.getArtifactId().equals(PROCESSOR));
    boolean searchesClassPath =
        paths().isEmpty()
            && (Runtime.version().feature() < EXPLICIT_PROCESSING || !processing().isEmpty());
    boolean runs =
        paths().stream().anyMatch(path -> text(path, "artifactId").equals(PROCESSOR))
            || (isOnClassPath && searchesClassPath)
            || children("compilerArgs").anyMatch(arg -> textOf(arg).startsWith("-proc"));
    if (!runs) {
      return "add this to the <annotationProcessorPaths> of maven-compiler-plugin:\n"
          + "  <path><groupId>dev.csp</groupId><artifactId>%s</artifactId><version>%s</version></path>"
              .formatted(PROCESSOR, Version.current());
    }
    List<String> named = children("annotationProcessors").map(CompilerSetup::textOf).toList();
    return named.isEmpty() || named.stream().anyMatch(name -> name.startsWith("dev.csp."))
        ? null
        : "remove <annotationProcessors> from maven-compiler-plugin, so that all processors run";
  }

  private String processing() {
    return configurations.stream()
        .map(configuration -> text(configuration, "proc"))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse(project.getProperties().getProperty("maven.compiler.proc", ""));
  }

  private List<Xpp3Dom> paths() {
    return children("annotationProcessorPaths").toList();
  }

  private Stream<Xpp3Dom> children(String list) {
    return configurations.stream()
        .map(configuration -> configuration.getChild(list))
        .filter(Objects::nonNull)
        .limit(1)
        .flatMap(found -> Stream.of(found.getChildren()));
  }

  private static String text(Xpp3Dom parent, String child) {
    return textOf(parent.getChild(child));
  }

  private static String textOf(@Nullable Xpp3Dom element) {
    return element == null || element.getValue() == null ? "" : element.getValue().strip();
  }
}
