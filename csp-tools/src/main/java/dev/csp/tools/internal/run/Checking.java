package dev.csp.tools.internal.run;

import static java.util.stream.Collectors.joining;

import dev.csp.internal.base.Deadline;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.interpret.DryRun;
import dev.csp.processor.internal.model.Datum;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.ModelCompiler;
import dev.csp.tools.internal.options.DataOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Set;

/** Checks a model without solving it. */
public final class Checking {
  /** A check is part of a build, and must end even if the model's loops would not. */
  private static final Duration DRY_RUN_TIME = Duration.ofSeconds(30);

  private Checking() {}

  /**
   * Writes the model's warnings and its size.
   *
   * @throws dev.csp.processor.internal.source.BadInput with its errors
   */
  public static void run(Subject subject, DataOptions data, ModelCompiler compiler, Streams streams)
      throws IOException {
    Map<String, Object> given = subject.read(data, compiler, streams);
    if (subject instanceof Subject.Annotated annotated) {
      ClassChecking.run(annotated, given, streams);
      return;
    }
    Source source = subject.source();
    CheckedModel checked =
        CheckedModel.of(
            source, ((Subject.Text) subject).dialect(), given, new Deadline(DRY_RUN_TIME));
    streams.warn(source, checked.warnings());
    streams.out().append(source.name() + ": " + size(checked, given.keySet()) + "\n").flush();
  }

  private static String size(CheckedModel checked, Set<String> given) {
    DryRun.Size size = checked.size();
    if (size != null) {
      return size(size.variables(), size.hiddenVariables(), size.constraints());
    }
    String missing =
        checked.model().parameters().stream()
            .filter(Datum::isRequired)
            .map(parameter -> parameter.symbol().name())
            .filter(name -> !given.contains(name))
            .collect(joining(", "));
    return missing.isEmpty()
        ? "no errors so far; its loops did not end within " + DRY_RUN_TIME.toSeconds() + " s"
        : "no errors; its size depends on " + missing;
  }

  static String size(int variables, int hidden, int constraints) {
    return counted(variables, "variable")
        + (hidden == 0 ? "" : " and " + hidden + " hidden")
        + ", "
        + counted(constraints, "constraint");
  }

  static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
