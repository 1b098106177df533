package dev.csp.tools.internal.cli;

import dev.csp.tools.internal.lsp.Server;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description = "Serves an editor, in the Language Server Protocol on standard input and output.")
final class LspCommand implements Callable<Integer> {
  private final Csp csp;

  @Option(names = "--stdio", description = "Has no effect. Some editors add it.")
  boolean isOnStandardStreams;

  LspCommand(Csp csp) {
    this.csp = csp;
  }

  /** The protocol counts bytes, so it does not go through the writer of the other commands. */
  @Override
  public Integer call() {
    return Server.serve(csp.in, System.out) ? ExitStatus.ANSWER : ExitStatus.FAULT;
  }
}
