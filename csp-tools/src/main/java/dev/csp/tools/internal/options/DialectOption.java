package dev.csp.tools.internal.options;

import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Dialect;
import dev.csp.processor.internal.source.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that overrides what a file's content says about its format. */
public final class DialectOption {
  @Option(
      names = "--dialect",
      paramLabel = "FORMAT",
      description =
          "csp, csp-dl, tuples, supports, bounds, dimacs or flatzinc. Default: what the content shows.")
  private @Nullable Dialect dialect;

  public Dialect of(Source source) {
    if (source.name().endsWith(".java")) {
      throw new BadInput(
          source.name(), "only solve, check, explain and compare take an annotated class");
    }
    return dialect == null ? Dialect.of(source) : dialect;
  }
}
