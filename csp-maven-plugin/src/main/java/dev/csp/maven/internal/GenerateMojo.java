package dev.csp.maven.internal;

import java.io.File;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Generates a solver class for each model in src/main/csp, and adds them to the sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends GeneratingMojo {
  /** The folder of the models. */
  @Parameter(defaultValue = "${project.basedir}/src/main/csp")
  private File sourceDirectory;

  /** The folder that the solvers are written to. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/csp")
  private File outputDirectory;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (!skip) {
      generate(sourceDirectory, outputDirectory, project.getBuild().getOutputDirectory());
      project.addCompileSourceRoot(outputDirectory.getPath());
    }
  }
}
