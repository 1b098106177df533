package dev.csp.maven.internal;

import java.util.function.BiConsumer;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Runs models under several configurations. Each option takes a list, such as forward,arc. */
@Mojo(name = "compare", requiresProject = false, aggregator = true, threadSafe = true)
public final class CompareMojo extends SearchingMojo {
  /** How often each cell is timed. Default: 3. */
  @Parameter(property = "csp.repeats")
  private @Nullable String repeats;

  /** How often each cell is run before it is timed. Default: 1. */
  @Parameter(property = "csp.warmUp")
  private @Nullable String warmUp;

  @Override
  void addOptions(BiConsumer<String, @Nullable Object> options) {
    super.addOptions(options);
    options.accept("--repeats", repeats);
    options.accept("--warm-up", warmUp);
  }

  @Override
  Request.Command command() {
    return Request.Command.COMPARE;
  }
}
