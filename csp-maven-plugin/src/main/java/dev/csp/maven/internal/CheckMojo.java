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
  Request.Command command() { return Request.Command.CHECK;
  }
}
