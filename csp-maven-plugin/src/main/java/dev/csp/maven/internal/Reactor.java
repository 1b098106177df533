package dev.csp.maven.internal;

import dev.csp.tools.internal.compile.AnnotatedSources;
import dev.csp.tools.internal.compile.OtherProcessors;
import dev.csp.tools.internal.compile.SourceRoot;
import dev.csp.tools.internal.compile.SourceTree;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.resolution.DependencyRequest;

/**
 * Finds the modules that have annotated classes, and what javac needs for them. What a module uses
 * of the others comes from their sources, so none need be installed or even compiled.
 */
record Reactor(
    MavenSession session,
    ProjectDependenciesResolver resolver,
    RepositorySystem repositories,
    Toolchains toolchains) {

  List<AnnotatedModule> modules() throws IOException, MojoFailureException {
    List<AnnotatedModule> modules = new ArrayList<>();
    for (MavenProject project :
        session.getProjects().stream().filter(each -> each.getFile() != null).toList()) {
      CompilerSetup setup = new CompilerSetup(project);
      List<MavenProject> used = withUpstream(project);
      List<SourceRoot> roots =
          used.stream().flatMap(each -> new CompilerSetup(each).roots().stream()).toList();
      List<File> files =
          new SourceTree(roots)
              .candidates().stream()
                  .filter(file -> setup.roots().stream().anyMatch(root -> root.contains(file)))
                  .map(Path::toFile)
                  .toList();
      if (!files.isEmpty()) {
        Jdk jdk = toolchains.jdkOf(project);
        modules.add(
            new AnnotatedModule(
                project.getFile(), sourcesOf(files, roots, used), jdk, setup.advice(jdk)));
      }
    }
    return modules;
  }

  /** A project, and then the modules that its main code depends on. */
  private List<MavenProject> withUpstream(MavenProject project) {
    List<MavenProject> found = new ArrayList<>(List.of(project));
    for (int i = 0; i < found.size(); i++) {
      for (var dependency : found.get(i).getDependencies()) {
        if (!"test".equals(dependency.getScope()) && dependency.getClassifier() == null) {
          session.getAllProjects().stream()
              .filter(
                  other ->
                      is(
                              other,
                              dependency.getGroupId(),
                              dependency.getArtifactId(),
                              dependency.getVersion())
                          && !found.contains(other))
              .forEach(found::add);
        }
      }
    }
    return found;
  }

  private static boolean is(MavenProject project, String group, String name, String version) {
    return project.getGroupId().equals(group)
        && project.getArtifactId().equals(name)
        && project.getVersion().equals(version);
  }

  private AnnotatedSources sourcesOf(
      List<File> files, List<SourceRoot> roots, List<MavenProject> used)
      throws MojoFailureException {
    Set<File> classPath = new LinkedHashSet<>();
    Set<File> processorPath = new LinkedHashSet<>();
    Set<String> processors = new LinkedHashSet<>();
    Set<String> options = new LinkedHashSet<>();
    boolean areAllNamed = true;
    for (MavenProject project : used) {
      CompilerSetup setup = new CompilerSetup(project);
      List<File> libraries = librariesOf(project, used);
      classPath.addAll(plainResourcesOf(project));
      classPath.add(classesOf(project));
      classPath.addAll(libraries);
      options.addAll(setup.options());
      if (setup.runsProcessors()) {
        processorPath.addAll(
            setup.hasProcessorPath()
                ? processorPathOf(project, setup)
                : withClassesOfUpstream(libraries, project));
        processors.addAll(setup.processorNames());
        areAllNamed &= !setup.processorNames().isEmpty();
      }
    }
    return new AnnotatedSources(
        files,
        roots,
        List.copyOf(classPath),
        new OtherProcessors(
            List.copyOf(processorPath), areAllNamed ? List.copyOf(processors) : List.of()),
        List.copyOf(options),
        new File(used.get(0).getBuild().getDirectory(), "csp-solve"));
  }

  /**
   * A project's own classes are left out, since they may declare a processor that is not compiled
   * yet.
   */
  private List<File> withClassesOfUpstream(List<File> libraries, MavenProject project) {
    return Stream.concat(
            withUpstream(project).stream().skip(1).map(Reactor::classesOf), libraries.stream())
        .toList();
  }

  private static File classesOf(MavenProject project) {
    return new File(project.getBuild().getOutputDirectory());
  }

  /** The folders that the build copies as they are, so that their sources can stand in. */
  private static List<File> plainResourcesOf(MavenProject project) {
    return project.getResources().stream()
        .filter(resource -> !resource.isFiltering() && resource.getTargetPath() == null)
        .map(Resource::getDirectory)
        .map(File::new)
        .toList();
  }

  private List<File> librariesOf(MavenProject project, List<MavenProject> modules)
      throws MojoFailureException {
    DependencyResolutionRequest request =
        new DefaultDependencyResolutionRequest(project, session.getRepositorySession())
            .setResolutionFilter((node, parents) -> isLibrary(node, modules));
    try {
      return resolver.resolve(request).getResolvedDependencies().stream()
          .map(dependency -> dependency.getArtifact().getFile())
          .filter(Objects::nonNull)
          .toList();
    } catch (DependencyResolutionException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  private static boolean isLibrary(DependencyNode node, List<MavenProject> modules) {
    Artifact artifact = node.getArtifact();
    return node.getDependency() != null
        && !node.getDependency().getScope().equals("test")
        && !(artifact.getClassifier().isEmpty()
            && modules.stream()
                .anyMatch(
                    module ->
                        is(
                            module,
                            artifact.getGroupId(),
                            artifact.getArtifactId(),
                            artifact.getBaseVersion())));
  }

  private List<File> processorPathOf(MavenProject project, CompilerSetup setup)
      throws MojoFailureException {
    CollectRequest request =
        new CollectRequest(
            setup.otherProcessorPaths(), List.of(), project.getRemoteProjectRepositories());
    try {
      return repositories
          .resolveDependencies(session.getRepositorySession(), new DependencyRequest(request, null))
          .getArtifactResults()
          .stream()
          .map(result -> result.getArtifact().getFile())
          .toList();
    } catch (org.eclipse.aether.resolution.DependencyResolutionException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }
}
