package dev.csp.maven.internal;

import java.util.function.BiConsumer;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Names a minimal set of constraints that cannot hold together. Needs no pom. */
@Mojo(name = "explain", requiresProject = false, aggregator = true, threadSafe = true)
public final class ExplainMojo extends ModelsMojo {
  /** The time after which to give up, such as 30s. Default: none. */
  @Parameter(property = "csp.timeLimit")
  private @Nullable String timeLimit;

  @Override
  void addOptions(BiConsumer<String, @Nullable Object> options) {
    options.accept("--time-limit", timeLimit);
  }

  @Override
  Request.Command command() {
    return Request.Command.EXPLAIN;
  }
}
