package dev.csp.tools.internal.output;

import dev.csp.internal.model.Declaration;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
  public void solution(long[] values, @Nullable Long objective) throws IOException {
    StringBuilder text =
        new StringBuilder("solution ")
            .append(++number)
            .append(objective == null ? "" : ", objective " + objective)
            .append('\n');
    for (Declaration declaration : declarations) {
      text.append("  ").append(declaration.name()).append(" =");
      if (declaration.dimensions().rank() == 2 && declaration.dimensions().size() > 0) {
        appendGrid(text, declaration, values);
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
