package dev.csp.tools.internal.convert;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.solve.BinaryEncoding;
import dev.csp.internal.solve.BuiltModel;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.interpret.Interpreter;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Dialect;
import dev.csp.processor.internal.source.Source;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes a model in a flat form that has the same solutions. */
public final class Conversion {
  private Conversion() {}

  /**
   * Nothing is written before it is certain that all can be.
   *
   * @throws BadInput if the model has errors, or is too large for the format
   */
  public static void write(
      Source source, Dialect from, Map<String, Object> given, Dialect to, Writer out)
      throws IOException {
    Definition model =
        new Interpreter(CheckedModel.of(source, from, given, Deadline.endless()).model());
    Network network = new Network(Parameters.of(given), Deadline.endless());
    try {
      if (model.solutionsWanted() == Definition.BEST_SOLUTION && to != Dialect.CSP) {
        throw new ModelFault("only the csp format can hold an objective");
      }
      if (to == Dialect.FLATZINC) {
        throw new ModelFault("FlatZinc is read, but not written");
      }
      BuiltModel flat = BuiltModel.of(to.isFlat() ? new BinaryEncoding(model) : model, network);
      if (!network.cuts().isEmpty()) {
        throw new ModelFault(
            network.cuts().get(0).name()
                + " may need more than 32 bits, which this format cannot hold");
      }
      if (to.isFlat()) {
        BinaryForms.write(new PairTables(flat), to, out);
      } else {
        BinaryEncoding.requireVisibleObjective(network);
        new NormalForm(flat, model.solutionsWanted(), to).write(out);
      }
    } catch (ModelFault fault) {
      throw new BadInput(source, List.of(Diagnostic.of(Diagnostic.Severity.ERROR, fault)));
    }
    out.flush();
  }
}
