package dev.csp.tools.internal.cli;

import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.ModelCompiler;
import dev.csp.tools.internal.options.SolveOptions;
import dev.csp.tools.internal.output.Outcome;
import dev.csp.tools.internal.run.Solving;
import dev.csp.tools.internal.run.Subject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "solve", description = "Solves a model.")
final class SolveCommand implements Callable<Integer> {
  private static final String FILE = "FILE";
  private static final Set<String> REPEATABLE = Set.of("--set", "--data");

  private final Csp csp;

  @CommandLine.Parameters(
      paramLabel = FILE,
      description = "The model, or an annotated class in a .java file; - is standard input.")
  private Path file = Path.of("");

  @Mixin private SolveOptions options = new SolveOptions();

  SolveCommand(Csp csp) {
    this.csp = csp;
  }

  /**
   * Reads a call that has one file and only the commonest options; null for any other. Starting
   * picocli takes as long as solving a small model, so it is left for those, and for all mistakes.
   */
  static @Nullable SolveCommand ofPlainCall(Csp csp, String[] arguments) {
    if (arguments.length < 2 || !arguments[0].equals("solve")) {
      return null;
    }
    SolveCommand command = new SolveCommand(csp);
    Deque<String> words = new ArrayDeque<>(Arrays.asList(arguments).subList(1, arguments.length));
    Set<String> seen = new HashSet<>();
    try {
      while (!words.isEmpty()) {
        if (!command.takesNext(words, seen)) {
          return null;
        }
      }
    } catch (RuntimeException mistake) {
      return null;
    }
    return seen.contains(FILE) ? command : null;
  }

  private boolean takesNext(Deque<String> words, Set<String> seen) {
    String word = words.remove();
    if (!word.startsWith("-")) {
      file = Path.of(word);
      return seen.add(FILE);
    }
    int sign = word.indexOf('=');
    String name = sign < 0 ? word : word.substring(0, sign);
    int left = words.size();
    if (sign >= 0) {
      words.push(word.substring(sign + 1));
    }
    return (seen.add(name) || REPEATABLE.contains(name))
        && options.takes(name, () -> plainValue(words.remove()))
        && words.size() <= left;
  }

  private static String plainValue(String word) {
    if (word.isEmpty() || word.startsWith("-")) {
      throw new IllegalArgumentException("picocli may take it for an option");
    }
    return word;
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
