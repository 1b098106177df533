package dev.csp.maven.internal;

import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.AnnotatedClass;
import dev.csp.tools.internal.compile.CacheFolder;
import dev.csp.tools.internal.compile.ModelCompiler;
import dev.csp.tools.internal.options.CompareOptions;
import dev.csp.tools.internal.options.Converters;
import dev.csp.tools.internal.options.SolveOptions;
import dev.csp.tools.internal.output.Outcome;
import dev.csp.tools.internal.run.Checking;
import dev.csp.tools.internal.run.Comparing;
import dev.csp.tools.internal.run.Explaining;
import dev.csp.tools.internal.run.Solving;
import dev.csp.tools.internal.run.Streams;
import dev.csp.tools.internal.run.Subject;
import java.io.IOException;
import java.io.Serializable;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A command on the chosen models. It uses nothing of Maven's, so it can run in a toolchain's JVM.
 *
 * @param options their values by their names on the command line
 * @param dataFiles the arguments of {@code --data}
 */
record Request(
    Command command,
    Map<String, String> options,
    List<String> dataFiles,
    ModelChoice choice,
    List<AnnotatedModule> modules)
    implements Serializable {
  private static final Pattern FLAG =
      Pattern.compile("(?<![^\\s'])--([a-z]+)(?:-([a-z])([a-z]+))?");

  enum Command {
    SOLVE,
    CHECK,
    COMPARE,
    EXPLAIN
  }

  /** What Maven is to log, and why the build fails, if it does. */
  record Result(List<String> warnings, @Nullable String failure) implements Serializable {}

  /** Goes on after a model that has errors. */
  Result run(Streams streams) throws IOException {
    List<String> warnings = new ArrayList<>();
    Set<String> errors = new LinkedHashSet<>();
    try {
      List<Supplier<Subject>> subjects = subjects();
      for (Supplier<Subject> subject : subjects) {
        try {
          run(subject.get(), subjects.size() > 1, streams, warnings);
        } catch (BadInput bad) {
          errors.add(
              bad.diagnostics().get(0).position().line() > 0
                  ? bad.getMessage()
                  : withProperties(bad));
        }
      }
    } catch (Refusal | BadInput failure) {
      return new Result(warnings, failure.getMessage());
    }
    return new Result(
        warnings, errors.isEmpty() ? null : "the input has errors\n" + String.join("\n", errors));
  }

  private List<Supplier<Subject>> subjects() throws IOException, Refusal {
    List<AnnotatedClass> classes = new ArrayList<>();
    for (AnnotatedModule module : modules) {
      classes.addAll(module.sources().compile());
    }
    List<Supplier<Subject>> subjects = new ArrayList<>();
    choice.files().forEach(file -> subjects.add(() -> text(Decoding.read(file.toPath()))));
    choice
        .among(classes)
        .forEach(type -> subjects.add(() -> new Subject.Annotated(type, Duration.ZERO)));
    return subjects;
  }

  private Subject text(Source source) {
    String dialect = options.get("--dialect");
    return Subject.of(
        source,
        SolveOptions.parse(dialect == null ? List.of() : List.of("--dialect=" + dialect))
            .dialect());
  }

  private void run(Subject subject, boolean isOneOfSeveral, Streams streams, List<String> warnings)
      throws IOException, Refusal {
    if (isOneOfSeveral && command != Command.CHECK) {
      writeHeading(subject, streams);
    }
    List<String> arguments =
        Stream.concat(
                options.entrySet().stream()
                    .map(option -> option.getKey() + "=" + option.getValue()),
                dataFiles.stream().map(file -> "--data=" + file))
            .toList();
    ModelCompiler compiler = new ModelCompiler(CacheFolder.ofUser());
    switch (command) {
      case CHECK -> {
        Checking.run(subject, SolveOptions.parse(arguments).data(), compiler, streams);
        if (subject instanceof Subject.Annotated annotated) {
          modules.forEach(module -> module.requireSolverFor(annotated.type()));
        }
      }
      case SOLVE -> {
        Outcome outcome =
            new Solving(Converters.parse(new SolveOptions(), arguments), compiler, streams)
                .run(subject);
        if (!outcome.isComplete()) {
          warnings.add(subject.title() + " is not fully solved: " + outcome.stopReason());
        }
      }
      case COMPARE -> {
        if (!new Comparing(Converters.parse(new CompareOptions(), arguments), compiler, streams)
            .run(subject)) {
          throw new Refusal("the configurations disagree on " + subject.title());
        }
      }
      case EXPLAIN -> {
        SolveOptions parsed = SolveOptions.parse(arguments);
        Explaining.run(subject, parsed.data(), parsed.settings(), compiler, streams);
      }
    }
  }

  /** The results of several models cannot share a file, and only text has room for a heading. */
  private void writeHeading(Subject subject, Streams streams) throws IOException, Refusal {
    if (options.containsKey("--output") || options.containsKey("--report")) {
      throw new Refusal(
          "csp.output and csp.report take the result of one model; choose it with -Dcsp.model");
    }
    Writer writer =
        options.getOrDefault("--format", "text").equals("text") ? streams.out() : streams.err();
    writer.append("== " + subject.title() + "\n").flush();
  }

  /** The message with {@code csp.timeLimit} for {@code --time-limit}, and so on. */
  private static String withProperties(BadInput bad) {
    return FLAG.matcher(bad.getMessage())
        .replaceAll(
            flag ->
                "csp."
                    + flag.group(1)
                    + (flag.group(2) == null
                        ? ""
                        : flag.group(2).toUpperCase(Locale.ROOT) + flag.group(3)));
  }
}
