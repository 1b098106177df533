package dev.csp.tools.internal.output;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.ValueType;
import dev.csp.internal.solve.Standing;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** For people: a line for each variable, and an aligned grid for an array of two dimensions. */
final class TextReport implements Report {
  private final Writer out;
  private final List<Declaration> declarations;
  private long number;

  TextReport(Writer out, List<Declaration> declarations) {
    this.out = out;
    this.declarations = declarations;
  }

  @Override
  public void solution(long[] values, List<Long> objectives) throws IOException {
    write(
        "solution "
            + ++number
            + (objectives.isEmpty() ? "" : ", objective " + Standing.textOf(objectives)),
        values);
  }

  @Override
  public boolean showsNearMiss() {
    return true;
  }

  @Override
  public void nearMiss(long[] values, List<String> broken) throws IOException {
    write("NOT A SOLUTION, but the nearest plan that was found", values);
    for (String place : broken) {
      out.append("it breaks ").append(place).append('\n');
    }
  }

  private void write(String title, long[] values) throws IOException {
    StringBuilder text = new StringBuilder(title).append('\n');
    for (Declaration declaration : declarations) {
      text.append("  ").append(declaration.name()).append(" =");
      if (declaration.dimensions().rank() == 2 && declaration.dimensions().size() > 0) {
        appendGrid(text, declaration, values);
      } else if (declaration.type().form() == ValueType.Form.LISTS) {
        List<?> lists =
            (List<?>)
                requireNonNull(
                    declaration.nested(variable -> values[variable], declaration.type()::text));
        lists.forEach(list -> text.append("\n    ").append(list));
      } else {
        text.append(' ').append(declaration.text(variable -> values[variable]));
      }
      text.append('\n');
    }
    out.append(text.append('\n'));
  }

  private static void appendGrid(StringBuilder text, Declaration declaration, long[] values) {
    String[] cells = new String[declaration.dimensions().size()];
    int width = 0;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = declaration.type().text(values[declaration.offset() + i]);
      width = Math.max(width, cells[i].length());
    }
    for (int i = 0; i < cells.length; i++) {
      text.append(i % declaration.dimensions().length(1) == 0 ? "\n    " : " ");
      text.append(" ".repeat(width - cells[i].length())).append(cells[i]);
    }
  }

  @Override
  public List<String> finish(Outcome outcome, boolean withStatistics) throws IOException {
    out.append(outcome.verdict()).append('\n');
    for (String line : withStatistics ? outcome.statisticsLines() : List.<String>of()) {
      out.append(line).append('\n');
    }
    return List.of();
  }
}
