package dev.csp.maven.internal;

import dev.csp.tools.internal.options.SolveOptions;
import dev.csp.tools.internal.run.Checking;
import dev.csp.tools.internal.run.ClassChecking;
import dev.csp.tools.internal.run.Streams;
import dev.csp.tools.internal.run.Subject;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Reports the errors, warnings and size of models, and how each method of a class is handled. Needs
 * no pom.
 */
@Mojo(name = "check", requiresProject = false, aggregator = true, threadSafe = true)
public final class CheckMojo extends ModelsMojo {
  @Override
  void addOptions(BiConsumer<String, @Nullable Object> options) {
    // Checking takes only the data.
  }

  @Override
  void run(Subject subject, int modelCount, List<String> arguments, Streams streams)
      throws IOException {
    if (subject instanceof Subject.Text text) {
      Checking.run(
          text.source(), text.dialect(), SolveOptions.parse(arguments).data().read(), streams);
    } else if (subject instanceof Subject.Annotated annotated) {
      ClassChecking.run(annotated, SolveOptions.parse(arguments).data().read(), streams);
      for (MavenProject project : projects()) {
        new CompilerSetup(project).requireSolverFor(annotated.type());
      }
    }
  }
}
