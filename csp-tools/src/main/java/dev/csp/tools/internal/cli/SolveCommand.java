package dev.csp.tools.internal.cli;

import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.ModelCompiler;
import dev.csp.tools.internal.options.SolveOptions;
import dev.csp.tools.internal.output.Outcome;
import dev.csp.tools.internal.run.Solving;
import dev.csp.tools.internal.run.Subject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "solve", description = "Solves a model.")
final class SolveCommand implements Callable<Integer> {
  private final Csp csp;

  @CommandLine.Parameters(
      paramLabel = "FILE",
      description = "The model, or an annotated class in a .java file; - is standard input.")
  private Path file = Path.of("");

  @Mixin private SolveOptions options = new SolveOptions();

  SolveCommand(Csp csp) {
    this.csp = csp;
  }

  @Override
  public Integer call() throws IOException {
    Source source = csp.read(file);
    Outcome outcome =
        new Solving(options, new ModelCompiler(csp.cache), csp.streams)
            .run(Subject.of(source, options.dialect()));
    return outcome.isComplete() ? ExitStatus.ANSWER : ExitStatus.LIMIT;
  }
}
