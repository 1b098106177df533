package dev.csp.maven.internal;

import dev.csp.processor.internal.source.BadInput;
import dev.csp.tools.internal.options.DataOptions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.rtinfo.RuntimeInformation;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** A goal that does a command's work on chosen models. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class ModelsMojo extends AbstractMojo {

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true, required = true)
  private List<Artifact> pluginArtifacts;

  @Inject private ProjectDependenciesResolver resolver;
  @Inject private RepositorySystem repositories;
  @Inject private ToolchainManager toolchains;
  @Inject private RuntimeInformation maven;

  /**
   * A file, or the name of a model or of an annotated class. Default: every model of the project.
   */
  @Parameter(property = "csp.model")
  private @Nullable String model;

  /** The folder of the models, relative to each module. */
  @Parameter(defaultValue = "src/main/csp")
  private String sourceDirectory;

  /** Values for params and consts, as in N=12,K=3. */
  @Parameter(property = "csp.set")
  private @Nullable String set;

  /** JSON and CSV files with values for params and consts, as in nurses.csv,wish=wishes.csv. */
  @Parameter(property = "csp.data")
  private @Nullable String data;

  @Parameter(defaultValue = "${basedir}", readonly = true, required = true)
  private File basedir;

  /** The format of the files, such as csp-dl or tuples. Default: what their content shows. */
  @Parameter(property = "csp.dialect")
  private @Nullable String dialect;

  /** The goal's own options by their names on the command line; null for one that is not given. */
  abstract void addOptions(BiConsumer<String, @Nullable Object> options);

  abstract Request.Command command();

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    Request.Result result;
    try {
      result =
          Fork.runWhereItCompiles(
              request(),
              pluginArtifacts.stream().map(Artifact::getFile).toList(),
              Console.ofMaven(maven.getMavenVersion()));
    } catch (BadInput bad) {
      throw new MojoFailureException(bad.getMessage());
    } catch (IOException e) {
      throw new MojoExecutionException(e.toString(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("interrupted", e);
    }
    result.warnings().forEach(getLog()::warn);
    if (result.failure() != null) {
      throw new MojoFailureException(result.failure());
    }
  }

  private Request request() throws IOException, MojoFailureException {
    ModelChoice choice =
        ModelChoice.of(model, Path.of(session.getExecutionRootDirectory()), sourceFolders());
    Reactor reactor =
        new Reactor(session, resolver, repositories, new Toolchains(session, toolchains));
    return new Request(
        command(),
        options(),
        dataFiles(),
        choice,
        choice.mayMeanClasses() ? reactor.modules() : List.of());
  }

  private Map<String, String> options() {
    Map<String, String> given = new LinkedHashMap<>();
    BiConsumer<String, @Nullable Object> options =
        (name, value) -> {
          if (value != null) {
            given.put(name, value.toString());
          }
        };
    options.accept("--set", set);

    options.accept("--dialect", dialect);
    addOptions(options);
    return given;
  }

  /** A file whose own name has a comma is that file. */
  private List<String> dataFiles() {
    if (data == null || data.isBlank()) {
      return List.of();
    }
    String written = data.replace('\\', '/');
    boolean isOneFile =
        new File(written).isAbsolute()
            ? new File(written).exists()
            : new File(basedir, written).exists();
    return (isOneFile ? Stream.of(written) : Stream.of(written.split(",", 0)))
        .map(file -> DataOptions.DataFile.of(file.strip(), basedir.toPath()).argument())
        .toList();
  }

  private List<Path> sourceFolders() {
    return session.getProjects().stream()
        .map(
            project ->
                project.getBasedir() == null
                    ? Path.of(session.getExecutionRootDirectory())
                    : project.getBasedir().toPath())
        .map(base -> base.resolve(sourceDirectory))
        .toList();
  }
}
