package dev.csp.maven.internal;

import java.io.File;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Generates a solver class for each model in src/test/csp, and adds them to the test sources. */
@Mojo(
    name = "generate-test",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateTestMojo extends GeneratingMojo {
  /** The folder of the test models. */
  @Parameter(defaultValue = "${project.basedir}/src/test/csp")
  private File testSourceDirectory;

  /** The folder that the test solvers are written to. */
  @Parameter(defaultValue = "${project.build.directory}/generated-test-sources/csp")
  private File testOutputDirectory;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (!skip) {
      generate(
          testSourceDirectory, testOutputDirectory, project.getBuild().getTestOutputDirectory());
      project.addTestCompileSourceRoot(testOutputDirectory.getPath());
    }
  }
}
