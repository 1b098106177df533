package dev.csp.maven.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.options.SolveOptions;
import dev.csp.tools.internal.run.Streams;
import dev.csp.tools.internal.run.Subject;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** A goal that does a command's work on chosen models, and goes on after one that has errors. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class ModelsMojo extends AbstractMojo {
  private static final Pattern FLAG =
      Pattern.compile("(?<![^\\s'])--([a-z]+)(?:-([a-z])([a-z]+))?");

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Inject private ProjectDependenciesResolver resolver;
  @Inject private RepositorySystem repositories;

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

  /** A JSON file with values for params and consts. */
  @Parameter(property = "csp.data")
  private @Nullable File data;

  /** The format of the files, such as csp-dl or tuples. Default: what their content shows. */
  @Parameter(property = "csp.dialect")
  private @Nullable String dialect;

  /** The goal's own options by their names on the command line; null for one that is not given. */
  abstract void addOptions(BiConsumer<String, @Nullable Object> options);

  /** Does the work on one of {@code modelCount} models. */
  abstract void run(Subject subject, int modelCount, List<String> arguments, Streams streams)
      throws IOException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    // Results bypass the log, so that they show under -q and carry no prefix.
    Streams streams =
        new Streams(
            new BufferedWriter(new OutputStreamWriter(System.out, UTF_8)),
            new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
            false);
    List<String> arguments = arguments();
    Set<String> errors = new LinkedHashSet<>();
    try {
      ModelChoice choice =
          ModelChoice.of(
              model,
              Path.of(session.getExecutionRootDirectory()),
              sourceFolders(),
              () -> ProjectClasses.of(session, resolver, repositories));
      List<Supplier<Subject>> subjects = new ArrayList<>();
      choice.files().forEach(file -> subjects.add(() -> text(Decoding.read(file))));
      choice.classes().forEach(type -> subjects.add(() -> new Subject.Annotated(type)));
      for (Supplier<Subject> subject : subjects) {
        try {
          run(subject.get(), subjects.size(), arguments, streams);
        } catch (BadInput bad) {
          errors.add(
              bad.diagnostics().get(0).position().line() > 0
                  ? bad.getMessage()
                  : withProperties(bad));
        }
      }
    } catch (IOException e) {
      throw new MojoExecutionException(e.toString(), e);
    }
    if (!errors.isEmpty()) {
      throw new MojoFailureException("the input has errors\n" + String.join("\n", errors));
    }
  }

  final List<MavenProject> projects() {
    return session.getProjects();
  }

  private Subject text(Source source) {
    return new Subject.Text(
        source,
        SolveOptions.parse(dialect == null ? List.of() : List.of("--dialect=" + dialect))
            .dialect()
            .of(source));
  }

  private List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    BiConsumer<String, @Nullable Object> options =
        (name, value) -> {
          if (value != null) {
            arguments.add(name + "=" + value);
          }
        };
    options.accept("--set", set);
    options.accept("--data", data);
    options.accept("--dialect", dialect);
    addOptions(options);
    return arguments;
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

  /** The message with {@code csp.timeLimit} for {@code --time-limit}, and so on. */
  private static String withProperties(BadInput bad) {
    return FLAG.matcher(bad.getMessage())
        .replaceAll(
            flag ->
                "csp."
                    + flag.group(1)
                    + (flag.group(2) == null
                        ? ""
                        : flag.group(2).toUpperCase(Locale.ROOT) + flag.group(3)));
  }
}
