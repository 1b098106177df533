package dev.csp.tools.internal.cli;

import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.ModelCompiler;
import dev.csp.tools.internal.options.CompareOptions;
import dev.csp.tools.internal.run.Comparing;
import dev.csp.tools.internal.run.Subject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "compare",
    description =
        "Runs a model under every combination of some options. --set takes lists and ranges, such as N=4..12.")
final class CompareCommand implements Callable<Integer> {
  private final Csp csp;

  @CommandLine.Parameters(paramLabel = "FILE", description = "The model; - is standard input.")
  private Path file = Path.of("");

  @Mixin private CompareOptions options = new CompareOptions();

  CompareCommand(Csp csp) {
    this.csp = csp;
  }

  @Override
  public Integer call() throws IOException {
    Source source = csp.read(file);
    boolean agree =
        new Comparing(options, new ModelCompiler(csp.cache), csp.streams)
            .run(Subject.of(source, options.dialect()));
    return agree ? ExitStatus.ANSWER : ExitStatus.FAULT;
  }
}
