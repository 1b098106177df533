package dev.csp.maven.internal;

import dev.csp.internal.base.Deadline;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.SolverFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Generates a solver for each model of a source folder. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class GeneratingMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  /** The package of the models at the top of the source folder. Others get that of their folder. */
  @Parameter(property = "csp.packageName", defaultValue = "${project.groupId}")
  private String packageName;

  /** Whether to do nothing. */
  @Parameter(property = "csp.skip", defaultValue = "false")
  boolean skip;

  @Inject private BuildContext ide;

  final void generate(File sourceFolder, File outputFolder, String classFolder)
      throws MojoExecutionException, MojoFailureException {
    try {
      Map<SolverFile, ModelFile> models =
          assign(ModelFile.under(sourceFolder.toPath()), outputFolder.toPath());
      Set<Path> solvers =
          models.keySet().stream().map(SolverFile::path).collect(Collectors.toSet());
      new Ledger(
              Path.of(project.getBuild().getDirectory()),
              sourceFolder.toPath(),
              outputFolder.toPath())
          .settle(solvers, Path.of(classFolder));
      List<String> errors = new ArrayList<>();
      models.forEach((solver, model) -> generate(model.path(), solver, errors));
      ide.refresh(outputFolder);
      if (!errors.isEmpty()) {
        throw new MojoFailureException("a model has errors\n" + String.join("\n", errors));
      }
    } catch (IOException e) {
      throw new MojoExecutionException(
          "cannot generate from " + sourceFolder + " into " + outputFolder + ": " + e, e);
    }
  }

  /** Names that differ only in case count as the same, as they do on Windows and macOS. */
  private Map<SolverFile, ModelFile> assign(List<ModelFile> models, Path outputRoot)
      throws MojoFailureException {
    Map<SolverFile, ModelFile> assigned = new LinkedHashMap<>();
    Map<String, ModelFile> owners = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (ModelFile model : models) {
      SolverFile solver = model.solverIn(outputRoot, packageName);
      ModelFile rival = owners.put(solver.path().toString(), model);
      if (rival != null) {
        throw new MojoFailureException(
            "%s and %s would both become %s; rename one"
                .formatted(rival.path(), model.path(), solver.className()));
      }
      assigned.put(solver, model);
    }
    return assigned;
  }

  private void generate(Path model, SolverFile solver, List<String> errors) {
    if (!ide.hasDelta(model.toFile()) && Files.exists(solver.path())) {
      return;
    }
    ide.removeMessages(model.toFile());
    try {
      Source source = Decoding.read(model);
      CheckedModel checked =
          CheckedModel.of(source, Map.of(), new Deadline(SolverFile.DRY_RUN_TIME));
      checked.warnings().forEach(warning -> getLog().warn(source.render(List.of(warning))));
      mark(model, checked.warnings());
      if (solver.write(checked)) {
        getLog().info("Generated " + solver.className() + " from " + source.fileName());
      }
    } catch (BadInput bad) {
      errors.add(bad.getMessage());
      mark(model, bad.diagnostics());
    }
  }

  /** Outside an IDE the build context would only log each message a second time. */
  private void mark(Path model, List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic :
        ide instanceof DefaultBuildContext ? List.<Diagnostic>of() : diagnostics) {
      int severity =
          diagnostic.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING;
      ide.addMessage(
          model.toFile(),
          diagnostic.position().line(),
          diagnostic.position().column(),
          diagnostic.message(),
          severity,
          null);
    }
  }
}
