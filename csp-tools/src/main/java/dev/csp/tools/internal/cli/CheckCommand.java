package dev.csp.tools.internal.cli;

import dev.csp.processor.internal.source.BadInput;
import dev.csp.tools.internal.compile.ModelCompiler;
import dev.csp.tools.internal.options.DataOptions;
import dev.csp.tools.internal.options.DialectOption;
import dev.csp.tools.internal.run.Checking;
import dev.csp.tools.internal.run.Subject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Reports the errors, warnings and size of each model.")
final class CheckCommand implements Callable<Integer> {
  private final Csp csp;

  @CommandLine.Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "The models; - is standard input.")
  private List<Path> files = new ArrayList<>();

  @Mixin private DataOptions data = new DataOptions();

  @Mixin private DialectOption dialect = new DialectOption();

  CheckCommand(Csp csp) {
    this.csp = csp;
  }

  @Override
  public Integer call() throws IOException {

    int status = ExitStatus.ANSWER;
    for (Path file : files) {
      try {
        Checking.run(
            Subject.of(csp.read(file), dialect), data, new ModelCompiler(csp.cache), csp.streams);
      } catch (BadInput bad) {
        csp.streams.err().println(bad.getMessage());
        status = ExitStatus.BAD_INPUT;
      }
    }
    return status;
  }
}
