package dev.csp.tools.internal.cli;

import dev.csp.processor.internal.source.Dialect;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.convert.Conversion;
import dev.csp.tools.internal.convert.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "sample",
    description = "Writes an instance of a classic problem.",
    footer = {
      "%nKinds:",
      "  queens N",
      "  langford [COPIES] N",
      "  sudoku CELLS",
      "  all-interval N",
      "  random-3cnf VARIABLES [CLAUSES]",
      "  random-binary VARIABLES VALUES [CONSTRAINTS [TIGHTNESS]]"
    })
final class SampleCommand implements Callable<Integer> {
  private final Csp csp;

  @CommandLine.Parameters(index = "0", paramLabel = "KIND", description = "One of the kinds below.")
  private Sample kind = Sample.QUEENS;

  @CommandLine.Parameters(index = "1..*", paramLabel = "SIZE", description = "What the kind takes.")
  private List<String> sizes = new ArrayList<>();

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "csp, csp-dl, tuples, supports, bounds or dimacs. Default: csp, but dimacs and tuples for the random kinds.")
  private @Nullable Dialect target;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of a random instance. Default: 0.")
  private long seed;

  SampleCommand(Csp csp) {
    this.csp = csp;
  }

  @Override
  public Integer call() throws IOException {
    String text = kind.text(sizes, seed);
    if (target == null || target == kind.dialect()) {
      csp.streams.out().append(text).flush();
    } else {
      Conversion.write(
          new Source("sample", text), kind.dialect(), Map.of(), target, csp.streams.out());
    }
    return ExitStatus.ANSWER;
  }
}
