package dev.csp.processor.internal.editing;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.LargeStack;
import dev.csp.processor.internal.interpret.DryRun;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Source;
import java.util.List;
import java.util.Map;

/** The errors and warnings that an editor shows. */
public final class Problems {
  private Problems() {}

  /**
   * Those of the compiler. Where a syntax error stops that, the errors in the rest of the text are
   * added, so that they do not come and go with each key.
   *
   * @param deadline for the checks that run the model's loops
   */
  public static List<Diagnostic> of(Source source, NameIndex index, Deadline deadline) {
    Diagnostics all = new Diagnostics();
    index.findings().forEach(all::add);
    Model model = index.model();
    if (index.isWhole() && model != null) {
      Network network = new Network(Parameters.of(Map.of()), deadline);
      LargeStack.run(() -> DryRun.run(model, network, all, constraint -> {}));
    } else {
      ofCompiler(source, deadline).forEach(all::add);
    }
    return all.sorted();
  }

  private static List<Diagnostic> ofCompiler(Source source, Deadline deadline) {
    try {
      return CheckedModel.of(source, Map.of(), deadline).warnings();
    } catch (BadInput bad) {
      return bad.diagnostics();
    }
  }
}
