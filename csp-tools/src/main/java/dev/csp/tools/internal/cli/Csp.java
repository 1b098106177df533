package dev.csp.tools.internal.cli;

import dev.csp.internal.network.Version;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.CacheFolder;
import dev.csp.tools.internal.convert.Sample;
import dev.csp.tools.internal.options.OptionValues;
import dev.csp.tools.internal.run.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The top command, which holds what all commands share and turns failures into exit statuses. */
@Command(
    name = "csp",
    description = "Compiles constraint models to Java and solves them.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Csp.CurrentVersion.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:an answer, \"unsatisfiable\" included",
      "1:a fault in the solver",
      "2:a bad model or call",
      "3:a limit ended the search"
    })
public final class Csp {
  final Streams streams;
  final CacheFolder cache;
  private final InputStream in;

  public Csp(InputStream in, Streams streams, CacheFolder cache) {
    this.in = in;
    this.streams = streams;
    this.cache = cache;
  }

  public CommandLine commands() {
    return commands("");
  }

  /** With the name of a command, only that one, since reading all their annotations takes long. */
  private CommandLine commands(String wanted) {
    List<Object> all =
        List.of(
            new SolveCommand(this),
            new CheckCommand(this),
            new GenerateCommand(this),
            new ConvertCommand(this),
            new SampleCommand(this),
            new CompareCommand(this),
            new ExplainCommand(this),
            new MiniZincCommand(this));
    List<Object> named =
        all.stream()
            .filter(
                each ->
                    each.getClass()
                        .getSimpleName()
                        .toLowerCase(Locale.ROOT)
                        .equals(wanted + "command"))
            .toList();
    CommandLine top = new CommandLine(this);
    (named.isEmpty() ? all : named).forEach(top::addSubcommand);
    return top;
  }

  public int execute(String... arguments) {
    CommandLine command = commands(arguments.length == 0 ? "" : arguments[0]);
    PrintWriter out = new PrintWriter(streams.out());
    OptionValues.register(command)
        .registerConverter(Sample.class, text -> OptionValues.choice(Sample.class, text))
        .setOut(out)
        .setErr(streams.err())
        .setParameterExceptionHandler((mistake, all) -> badCall(mistake))
        .setExecutionExceptionHandler((failure, failed, parsed) -> statusOf(failure));
    try {
      return command.execute(PaperFlags.translate(arguments));
    } catch (OutOfMemoryError e) {
      streams.err().println("csp: error: out of memory; allow more, as with CSP_JAVA_OPTS=-Xmx8g");
      return ExitStatus.LIMIT;
    } finally {
      out.flush();
      streams.err().flush();
    }
  }

  /** A file, or standard input for {@code -}. */
  Source read(Path file) throws IOException {
    return file.toString().equals("-") ? Decoding.read("<stdin>", in) : Decoding.read(file);
  }

  private int badCall(ParameterException mistake) {
    PrintWriter err = streams.err();
    err.println("csp: error: " + mistake.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  private int statusOf(Exception failure) {
    PrintWriter err = streams.err();
    if (failure instanceof BadInput) {
      err.println(failure.getMessage());
      return ExitStatus.BAD_INPUT;
    }
    if (failure instanceof IOException unwritable) {
      if (String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        return ExitStatus.ANSWER;
      }
      return statusOf(BadInput.unwritable("<stdout>", unwritable));
    }
    err.println("csp: this is a fault in the solver, not in your model:");
    failure.printStackTrace(err);
    return ExitStatus.FAULT;
  }

  static final class CurrentVersion implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"csp " + Version.current()};
    }
  }
}
