package dev.csp.tools.internal.cli;

import dev.csp.internal.run.Settings;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.ModelCompiler;
import dev.csp.tools.internal.options.DataOptions;
import dev.csp.tools.internal.options.DialectOption;
import dev.csp.tools.internal.options.SolveOptions;
import dev.csp.tools.internal.run.Explaining;
import dev.csp.tools.internal.run.Subject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "explain",
    description = "Names a minimal set of constraints that cannot hold together.")
final class ExplainCommand implements Callable<Integer> {
  private final Csp csp;

  @CommandLine.Parameters(paramLabel = "FILE", description = "The model; - is standard input.")
  private Path file = Path.of("");

  @Mixin private DataOptions data = new DataOptions();
  @Mixin private DialectOption dialect = new DialectOption();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Give up after a time such as 30s.")
  private @Nullable Duration timeLimit;

  ExplainCommand(Csp csp) {
    this.csp = csp;
  }

  @Override
  public Integer call() throws IOException {
    Source source = csp.read(file);
    Settings settings = SolveOptions.parse(List.of()).settings(timeLimit, null);
    return Explaining.run(
            Subject.of(source, dialect), data, settings, new ModelCompiler(csp.cache), csp.streams)
        ? ExitStatus.ANSWER
        : ExitStatus.LIMIT;
  }
}
