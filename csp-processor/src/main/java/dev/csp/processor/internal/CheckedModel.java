package dev.csp.processor.internal;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Spelling;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.processor.internal.emit.SolverClass;
import dev.csp.processor.internal.flat.BoundsReader;
import dev.csp.processor.internal.flat.DimacsReader;
import dev.csp.processor.internal.flat.SupportsReader;
import dev.csp.processor.internal.flat.TuplesReader;
import dev.csp.processor.internal.flatzinc.FlatZincReader;
import dev.csp.processor.internal.interpret.DryRun;
import dev.csp.processor.internal.language.CspReader;
import dev.csp.processor.internal.language.DlReader;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Schema;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Dialect;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.source.Source;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A model without errors.
 *
 * @param textWarnings those of the warnings that hold whatever the data are
 * @param size null if it depends on parameters that have no value, or was not worked out in time
 */
public record CheckedModel(
    Source source,
    Model model,
    List<Diagnostic> warnings,
    List<Diagnostic> textWarnings,
    DryRun.@Nullable Size size) {

  /**
   * Reads and checks a source.
   *
   * @param given values for parameters and constants, by name
   * @param deadline for the checks that run the model's loops; a run repeats those in any case
   * @throws BadInput with every error that was found
   */
  public static CheckedModel of(
      Source source, Dialect dialect, Map<String, Object> given, Deadline deadline) {
    return LargeStack.call(() -> check(source, dialect, given, deadline));
  }

  /** The same in the format that the content shows. */
  public static CheckedModel of(Source source, Map<String, Object> given, Deadline deadline) {
    return of(source, Dialect.of(source), given, deadline);
  }

  /**
   * What data a source takes.
   *
   * @throws BadInput if its declarations have errors
   */
  public static Schema schemaOf(Source source, Dialect dialect) {
    Schema schema =
        dialect == Dialect.CSP ? LargeStack.call(() -> CspReader.schemaOf(source)) : Schema.EMPTY;
    if (schema == null) {
      of(source, dialect, Map.of(), new Deadline(Duration.ZERO));
    }
    return requireNonNull(schema);
  }

  /** The text of the solver's source file. */
  public String generate(String packageName, String className) {
    return LargeStack.call(() -> SolverClass.write(model, packageName, className));
  }

  private static CheckedModel check(
      Source source, Dialect dialect, Map<String, Object> given, Deadline deadline) {

    Diagnostics diagnostics = new Diagnostics();
    Model model =
        switch (dialect) {
          case CSP -> CspReader.read(source, given, diagnostics);
          case CSP_DL -> DlReader.read(source, diagnostics);
          case TUPLES -> TuplesReader.read(source, diagnostics);
          case SUPPORTS -> SupportsReader.read(source, diagnostics);
          case BOUNDS -> BoundsReader.read(source, diagnostics);
          case FLATZINC -> FlatZincReader.read(source, diagnostics);
          case DIMACS -> DimacsReader.read(source, diagnostics);
        };
    if (dialect == Dialect.TUPLES
        && diagnostics.errorsReported() > 0
        && Dialect.startsWithClauses(source)) {
      return check(source, Dialect.DIMACS, given, deadline);
    }
    if (model != null && diagnostics.errorsReported() == 0) {
      checkNames(model, given.keySet(), diagnostics);
    }
    List<Diagnostic> textWarnings = diagnostics.sorted();
    DryRun.Size size =
        model == null
            ? null
            : DryRun.run(
                model, new Network(Parameters.of(given), deadline), diagnostics, constraint -> {});
    if (model == null || diagnostics.errorsReported() > 0) {
      throw new BadInput(source, diagnostics.sorted());
    }
    Map<String, Object> constants = new HashMap<>(given);
    model.parameters().forEach(parameter -> constants.remove(parameter.symbol().name()));
    return new CheckedModel(
        source,
        model.identifiedBy(source::text, Parameters.of(constants).text()),
        diagnostics.sorted(),
        textWarnings,
        size);
  }

  private static void checkNames(Model model, Set<String> given, Diagnostics diagnostics) {
    List<String> known = model.data().stream().map(datum -> datum.symbol().name()).toList();
    for (String name : given) {
      if (!known.contains(name)) {
        diagnostics.error(
            Position.NONE,
            "a value is given for '"
                + name
                + "', but the model has no such param or const"
                + Spelling.suggestion(name, known));
      }
    }
  }
}
