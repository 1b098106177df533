package dev.csp.tools.internal.cli;

import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.source.Dialect;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.convert.Conversion;
import dev.csp.tools.internal.options.DataOptions;
import dev.csp.tools.internal.options.DialectOption;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "convert",
    description = "Writes a model in a flat form that has the same solutions.")
final class ConvertCommand implements Callable<Integer> {
  private final Csp csp;

  @CommandLine.Parameters(paramLabel = "FILE", description = "The model; - is standard input.")
  private Path file = Path.of("");

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description = "csp, csp-dl, tuples, supports, bounds or dimacs.")
  private Dialect target = Dialect.CSP;

  @Mixin private DataOptions data = new DataOptions();
  @Mixin private DialectOption dialect = new DialectOption();

  ConvertCommand(Csp csp) {
    this.csp = csp;
  }

  @Override
  public Integer call() throws IOException {
    Source source = csp.read(file);
    Dialect from = dialect.of(source);
    Map<String, Object> given =
        data.bind(() -> CheckedModel.schemaOf(source, from), csp.streams::warn);
    Conversion.write(source, from, given, target, csp.streams.out());
    return ExitStatus.ANSWER;
  }
}
