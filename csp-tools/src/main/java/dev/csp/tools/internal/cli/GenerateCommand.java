package dev.csp.tools.internal.cli;

import dev.csp.internal.base.Deadline;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.emit.Names;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.SolverFile;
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
    name = "generate",
    description = "Writes a model's solver as Java source, and prints its path.")
final class GenerateCommand implements Callable<Integer> {
  private final Csp csp;

  @CommandLine.Parameters(paramLabel = "FILE", description = "The model; - is standard input.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The source root to write to.")
  private Path root = Path.of("");

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "The solver's package. Default: none.")
  private String packageName = "";

  @Mixin private DialectOption dialect = new DialectOption();

  GenerateCommand(Csp csp) {
    this.csp = csp;
  }

  @Override
  public Integer call() throws IOException {
    String legal = Names.packageName(packageName);
    if (!legal.equals(packageName)) {
      throw new BadInput(
          "--package",
          "'" + packageName + "' is not a Java package; did you mean '" + legal + "'?");
    }
    Source source = csp.read(file);
    CheckedModel model =
        CheckedModel.of(
            source, dialect.of(source), Map.of(), new Deadline(SolverFile.DRY_RUN_TIME));
    csp.streams.warn(source, model.warnings());
    SolverFile solver = new SolverFile(root, packageName, Names.solverClass(source.fileName()));
    solver.write(model);
    csp.streams.out().append(solver.path() + "\n").flush();
    return ExitStatus.ANSWER;
  }
}
