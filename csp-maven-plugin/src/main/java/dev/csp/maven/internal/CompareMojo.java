package dev.csp.maven.internal;

import dev.csp.tools.internal.compile.CacheFolder;
import dev.csp.tools.internal.compile.ModelCompiler;
import dev.csp.tools.internal.options.CompareOptions;
import dev.csp.tools.internal.options.OptionValues;
import dev.csp.tools.internal.run.Comparing;
import dev.csp.tools.internal.run.Streams;
import dev.csp.tools.internal.run.Subject;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.maven.plugin.MojoFailureException;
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
  Request.Command command() { return Request.Command.COMPARE;
  }
}
