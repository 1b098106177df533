package dev.csp.maven.internal;

import java.util.function.BiConsumer;
import org.apache.maven.plugins.annotations.Mojo;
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
  Request.Command command() {
    return Request.Command.CHECK;
  }
}
