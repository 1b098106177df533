package dev.csp.tools.internal.convert;

import static java.util.stream.Collectors.joining;

import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Levels;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Term;
import dev.csp.internal.solve.BuiltModel;
import dev.csp.processor.internal.source.Dialect;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The flat normal form: integer variables X0, X1 and so on, and constraints without loops or calls.
 */
final class NormalForm {
  private final BuiltModel flat;
  private final Network network;
  private final String solutions;
  private final boolean isDl;

  /** CSP-DL cannot hide a variable, so there the hidden ones give way to tables. */
  NormalForm(BuiltModel flat, long solutionsWanted, Dialect dialect) {
    isDl = dialect == Dialect.CSP_DL;
    this.flat = isDl ? flat.withoutHidden() : flat;
    network = flat.network();
    solutions =
        solutionsWanted == Definition.ALL_SOLUTIONS ? "all" : Long.toString(solutionsWanted);
  }

  void write(Writer out) throws IOException {
    for (int variable = 0; variable < network.visibleCount(); variable++) {
      out.append("# X" + variable + " is " + Legend.of(network, variable) + "\n");
    }
    if (isDl) {
      writeDl(out);
    } else {
      writeCsp(out);
    }
  }

  private void writeDl(Writer out) throws IOException {
    out.append("variables:\n");
    for (int variable = 0; variable < network.visibleCount(); variable++) {
      out.append("  X" + variable + " : integer;\n");
    }
    out.append("domains:\n");
    for (int variable = 0; variable < network.visibleCount(); variable++) {
      out.append(
          "  X" + variable + " <- [" + TermText.ranges(network.domains().get(variable)) + "];\n");
    }
    out.append("constraints:\n");
    writeConstraints(out, "  ", variable -> "X" + variable);
    out.append("solutions: " + solutions + "\n");
  }

  /** Hidden variables stay hidden, in a sub-CSP that then has all the constraints. */
  private void writeCsp(Writer out) throws IOException {
    int visible = network.visibleCount();
    boolean hasHidden = network.domains().size() > visible;
    if (hasHidden) {
      out.append("csp witness(X[0.." + (visible - 1) + "]) begin\n");
      writeVariables(out, visible, network.domains().size());
      writeConstraints(
          out, "    ", variable -> variable < visible ? "X[" + variable + "]" : "X" + variable);
      out.append("  }\nend\n\n");
    }
    Objective objective = network.objective();
    String goal = objective == null ? "solutions " + solutions : goalOf(objective);
    out.append("csp main() begin\n  " + goal + ";\n");
    writeVariables(out, 0, visible);
    if (hasHidden) {
      out.append(
          IntStream.range(0, visible)
              .mapToObj(variable -> "X" + variable)
              .collect(joining(", ", "    witness([", "]);\n")));
    } else {
      writeConstraints(out, "    ", variable -> "X" + variable);
    }
    out.append("  }\nend\n");
  }

  private static String goalOf(Objective objective) {
    Levels levels = objective.levels();
    return (levels.count() == 1 ? List.of(objective.term()) : levels.terms())
        .stream()
            .map(new TermText(variable -> "X" + variable, false)::of)
            .collect(
                joining(
                    ", ",
                    (objective.maximizes() || levels.maximizes()) ? "maximize " : "minimize ",
                    ""));
  }

  private void writeVariables(Writer out, int from, int to) throws IOException {
    out.append("  var\n");
    for (int variable = from; variable < to; variable++) {
      out.append(
          "    X" + variable + " : {" + TermText.ranges(network.domains().get(variable)) + "};\n");
    }
    out.append("  constraint {\n");
  }

  private void writeConstraints(Writer out, String indent, IntFunction<String> names)
      throws IOException {
    TermText text = new TermText(names, isDl);
    for (Term constraint : flat.constraints()) {
      out.append(indent).append(text.of(constraint)).append(";\n");
    }
  }
}
