package dev.csp.maven.internal;

import static dev.csp.maven.internal.PluginSettings.text;

import dev.csp.internal.network.Version;
import dev.csp.tools.internal.compile.OtherProcessors;
import dev.csp.tools.internal.compile.SourceRoot;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;
import org.jspecify.annotations.Nullable;

/** What a project's pom tells javac. */
final class CompilerSetup {
  private static final String PROCESSOR = "csp-processor";

  /** From this release on, javac runs the processors on the class path only when it is told to. */
  private static final int EXPLICIT_PROCESSING = 23;

  private final MavenProject project;
  final PluginSettings settings;

  CompilerSetup(MavenProject project) {
    this.project = project;
    settings = new PluginSettings(project, "maven-compiler-plugin", "compile");
  }

  /**
   * Without the solvers of annotated classes, which may be out of date, and with those of files.
   */
  List<SourceRoot> roots() {
    String named = settings.value("encoding", "encoding", "project.build.sourceEncoding");
    String encoding = named.isEmpty() ? Charset.defaultCharset().name() : named;
    Path generated = Path.of(project.getBuild().getDirectory(), "generated-sources/csp");
    return Stream.concat(
            project.getCompileSourceRoots().stream().map(Path::of), Stream.of(generated))
        .filter(root -> !root.endsWith("generated-sources/annotations"))
        .distinct()
        .map(root -> new SourceRoot(root.toFile(), encoding))
        .toList();
  }

  /** The options that change what a class means or what a processor writes. */
  List<String> options() {
    List<String> options = new ArrayList<>(settings.values("compilerArgs"));
    options.add(settings.value("compilerArgument"));
    if (settings.value("parameters", "maven.compiler.parameters").equals("true")) {
      options.add("-parameters");
    }
    if (settings.value("enablePreview", "maven.compiler.enablePreview").equals("true")) {
      options.add("--enable-preview");
    }
    options.removeIf(option -> !option.matches("(?s)-A.+|-parameters|--enable-preview"));
    return options;
  }

  boolean runsProcessors() {
    return !processing().equals("none");
  }

  boolean hasProcessorPath() {
    return !paths().isEmpty();
  }

  /** The entries of the processor path, but for ours. */
  List<Dependency> otherProcessorPaths() {
    return paths().stream()
        .filter(path -> !text(path, "artifactId").equals(PROCESSOR))
        .map(this::dependencyOf)
        .toList();
  }

  List<String> processorNames() {
    return settings.values("annotationProcessors");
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
   * What to write in the pom so that the build runs our processor. Null if it does, or if the pom
   * hands javac options of its own about processors.
   */
  @Nullable String advice(Jdk jdk) {
    if (!runsProcessors()) {
      return "remove <proc>none</proc> from maven-compiler-plugin";
    }
    boolean isOnClassPath =
        project.getDependencies().stream().anyMatch(each -> each.getArtifactId().equals(PROCESSOR));
    boolean searchesClassPath =
        !hasProcessorPath() && (jdk.release() < EXPLICIT_PROCESSING || !processing().isEmpty());
    boolean runs =
        paths().stream().anyMatch(path -> text(path, "artifactId").equals(PROCESSOR))
            || (isOnClassPath && searchesClassPath)
            || settings.values("compilerArgs").stream().anyMatch(arg -> arg.startsWith("-proc"));
    if (!runs) {
      return "add this to the <annotationProcessorPaths> of maven-compiler-plugin:\n"
          + "  <path><groupId>dev.csp</groupId><artifactId>%s</artifactId><version>%s</version></path>"
              .formatted(PROCESSOR, Version.current());
    }
    return processorNames().isEmpty() || processorNames().stream().anyMatch(OtherProcessors::isOurs)
        ? null
        : "remove <annotationProcessors> from maven-compiler-plugin, so that all processors run";
  }

  private String processing() {
    return settings.value("proc", "maven.compiler.proc");
  }

  private List<Xpp3Dom> paths() {
    return settings.children("annotationProcessorPaths");
  }
}
