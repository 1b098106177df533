package dev.csp.maven.internal;

import dev.csp.processor.internal.source.BadInput;
import dev.csp.tools.internal.compile.AnnotatedClass;
import dev.csp.tools.internal.compile.AnnotatedSources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Processor;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;

/** Finds the annotated classes of a build. Only a module that has some needs its dependencies. */
final class ProjectClasses {
  private ProjectClasses() {}

  static List<AnnotatedClass> of(
      MavenSession session, ProjectDependenciesResolver resolver, RepositorySystem repositories)
      throws IOException, MojoFailureException {
    List<AnnotatedClass> classes = new ArrayList<>();
    for (MavenProject project : session.getProjects()) {
      List<Path> roots =
          new ArrayList<>(project.getCompileSourceRoots().stream().map(Path::of).toList());
      List<Path> files = project.getFile() == null ? List.of() : AnnotatedSources.under(roots);
      if (files.isEmpty()) {
        continue;
      }
      Path target = Path.of(project.getBuild().getDirectory());
      roots.removeIf(root -> root.endsWith("generated-sources/annotations"));
      roots.add(target.resolve("generated-sources/csp"));
      try {
        List<Path> classPath = classPath(session, project, resolver);
        List<Processor> others =
            new CompilerSetup(project)
                .otherProcessors(classPath, repositories, session.getRepositorySession());
        classes.addAll(
            AnnotatedSources.compile(files, roots, classPath, others, target.resolve("csp-solve")));
      } catch (BadInput bad) {
        throw new MojoFailureException(bad.getMessage());
      } catch (DependencyResolutionException e) {
        throw new MojoFailureException(e.getMessage(), e);
      }
    }
    return classes;
  }

  private static List<Path> classPath(
      MavenSession session, MavenProject project, ProjectDependenciesResolver resolver)
      throws DependencyResolutionException {
    List<Path> entries = new ArrayList<>(List.of(Path.of(project.getBuild().getOutputDirectory())));
    resolver
        .resolve(new DefaultDependencyResolutionRequest(project, session.getRepositorySession()))
        .getResolvedDependencies()
        .forEach(dependency -> entries.add(dependency.getArtifact().getFile().toPath()));
    return entries;
  }
}
