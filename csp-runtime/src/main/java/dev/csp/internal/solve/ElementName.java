package dev.csp.internal.solve;

import java.util.ArrayList;
import java.util.List;

/**
 * The name of a variable, or of a part of an array, as a caller writes it: {@code cell[2, 7]},
 * {@code cell[2][7]}, {@code duty["Kim, part time", Mon]} or {@code lessons[3].room}.
 *
 * @param declaration the name without its indices
 */
record ElementName(String declaration, List<String> indices) {
  static ElementName of(String text) {
    StringBuilder declaration = new StringBuilder();
    StringBuilder index = new StringBuilder();
    List<String> indices = new ArrayList<>();
    boolean inBrackets = false;
    boolean inQuotes = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        boolean isDoubled = !inQuotes && i > 0 && text.charAt(i - 1) == '"';
        index.append(isDoubled ? "\"" : "");
        inQuotes = !inQuotes;
      } else if (!inBrackets) {
        inBrackets = c == '[';
        declaration.append(inBrackets || c == ' ' ? "" : c);
      } else if (!inQuotes && (c == ',' || c == ']')) {
        indices.add(index.toString().strip());
        index.setLength(0);
        inBrackets = c == ',';
      } else {
        index.append(c);
      }
    }
    return new ElementName(inBrackets ? text : declaration.toString(), indices);
  }
}
