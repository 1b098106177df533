package dev.csp.processor.internal.editing;

import dev.csp.internal.base.Deadline;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Source;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The errors and warnings that an editor shows. */
public final class Problems {
  private Problems() {}

  /**
   * Those of the compiler. Where a syntax error stops that, the errors in the rest of the text are
   * added, so that they do not come and go with each key.
   *
   * @param deadline for the checks that run the model's loops
   */
  public static List<Diagnostic> of(Source source, Supplier<NameIndex> index, Deadline deadline) {
    try {
      return CheckedModel.of(source, Map.of(), deadline).warnings();
    } catch (BadInput bad) {
      return Stream.concat(bad.diagnostics().stream(), index.get().certainErrors().stream())
          .distinct()
          .sorted(Comparator.comparing(Diagnostic::position))
          .toList();
    }
  }
}
