package dev.csp.tools.internal.cli;

import dev.csp.internal.network.Version;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.CacheFolder;
import dev.csp.tools.internal.convert.Sample;
import dev.csp.tools.internal.options.Converters;
import dev.csp.tools.internal.run.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
  final InputStream in;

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
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("solve", new SolveCommand(this));
    all.put("check", new CheckCommand(this));
    all.put("generate", new GenerateCommand(this));
    all.put("convert", new ConvertCommand(this));
    all.put("sample", new SampleCommand(this));
    all.put("compare", new CompareCommand(this));
    all.put("explain", new ExplainCommand(this));
    all.put("minizinc", new MiniZincCommand(this));
    all.put("lsp", new LspCommand(this));
    CommandLine top = new CommandLine(this);
    (all.containsKey(wanted) ? List.of(all.get(wanted)) : all.values()).forEach(top::addSubcommand);
    return top;
  }

  public int execute(String... arguments) {
    try {
      SolveCommand solve = SolveCommand.ofPlainCall(this, arguments);
      if (solve != null) {
        return solve.call();
      }
      MiniZincCommand miniZinc = MiniZincCommand.ofPlainCall(this, arguments);
      return miniZinc == null ? parseAndRun(arguments) : miniZinc.call();
    } catch (IOException | RuntimeException failure) {
      return statusOf(failure);
    } catch (OutOfMemoryError e) {
      streams.err().println("csp: error: out of memory; allow more, as with CSP_JAVA_OPTS=-Xmx8g");
      return ExitStatus.LIMIT;
    } finally {
      new PrintWriter(streams.out()).flush();
      streams.err().flush();
    }
  }

  private int parseAndRun(String[] arguments) {
    return Converters.register(commands(arguments.length == 0 ? "" : arguments[0]))
        .registerConverter(Sample.class, Converters.of(Sample.class))
        .setOut(new PrintWriter(streams.out()))
        .setErr(streams.err())
        .setParameterExceptionHandler((mistake, all) -> badCall(mistake))
        .setExecutionExceptionHandler((failure, failed, parsed) -> statusOf(failure))
        .execute(PaperFlags.translate(arguments));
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
