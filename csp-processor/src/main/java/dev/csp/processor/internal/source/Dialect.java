package dev.csp.processor.internal.source;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The input formats. */
public enum Dialect {
  CSP,
  CSP_DL,
  TUPLES,
  SUPPORTS,
  BOUNDS,
  DIMACS,
  FLATZINC;

  // A format shows in its first lines, after any comments. These bound the look at a huge file.
  private static final int SNIFFED_CHARACTERS = 1 << 20;
  private static final int MAX_SNIFFED_LINES = 5000;

  /** No other format has this many lines in a row that end in their only 0. */
  private static final int SNIFFED_CLAUSES = 5;

  /** Whether its models are flat lists of constraints, and so have no loops to compile. */
  public boolean isFlat() {
    return this != CSP && this != CSP_DL;
  }

  /**
   * The format that a source's first lines show.
   *
   * @throws BadInput if they show none
   */
  public static Dialect of(Source source) {
    String head = source.scan(Dialect::head);
    if (head.isBlank()) {
      throw new BadInput(
          source.name(),
          source.text().isBlank() ? "the file is empty" : "the file has only comments");
    }
    Dialect dialect = recognise(head.toLowerCase(Locale.ROOT).strip());
    if (dialect == null) {
      throw new BadInput(
          source.name(),
          "this is in no known format; expected a .csp model (csp main() begin ...), CSP-DL (variables: ...),"
              + " tuples (a number first), supports (name: values ... --), bounds (DECL ...), DIMACS (p cnf ...) or FlatZinc (var 1..3: x; ...)");
    }
    return dialect;
  }

  /** The first lines without their comments, up to a few that are enough to tell. */
  private static String head(Cursor cursor) {
    StringBuilder head = new StringBuilder();
    int limit = MAX_SNIFFED_LINES;
    for (int lines = 0;
        lines < limit && !cursor.isAtEnd() && head.length() < SNIFFED_CHARACTERS;
        cursor.advance()) {
      String line = cursor.take(SNIFFED_CHARACTERS, c -> c != '\n').strip();
      if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("//")) {
        limit = (lines++ == 0 && line.chars().allMatch(Character::isDigit)) ? 2 : limit;
        head.append(line).append('\n');
      }
    }
    return head.toString();
  }

  private static @Nullable Dialect recognise(String head) {
    if (finds(
        head,
        "\\A(?:%.*+\\n)*+(predicate\\s+\\w+\\s*\\(|array\\s*\\[\\s*1\\s*\\.\\.|(var\\s+[^\\s:]|set\\s+of\\s|(int|bool|float)\\s*:\\s*\\w+\\s*=)|constraint\\s+\\w+\\s*\\(|solve\\s*(::|satisfy|m..imize))")) {
      return FLATZINC;
    }
    if (finds(head, "(?m)^p\\s+cnf\\b|^p\\s+[a-z]+\\s+[0-9]")) {
      return DIMACS;
    }
    if (finds(head, "(?m)^--+\\s*(#.*)?$")
        && !finds(head, "^(const|param|type|csp|decl)\\s+[^\\s:]")) {
      return SUPPORTS;
    }
    if (finds(head, "^variables\\s*:")) {
      return CSP_DL;
    }
    if (finds(head, "^decl\\b")) {
      return BOUNDS;
    }
    if (finds(head, "^[0-9]+\\s*($|\\n|//|[-0-9])")) {
      return TUPLES;
    }
    if (finds(head, "^(const|param|type|csp)\\b|\\bmain\\s*\\(\\s*\\)\\s*begin\\b")) {
      return CSP;
    }
    if (finds(head, "^c(\\s|$)(?!\\s*:)") || areClauses(head)) {
      return DIMACS;
    }
    return finds(head, "^[^\\s:{\"]+[ \\t]*:") ? SUPPORTS : null;
  }

  /** Whether a source starts with clauses, as a CNF file does that has lost its header. */
  public static boolean startsWithClauses(Source source) {
    return areClauses(source.scan(Dialect::head));
  }

  private static boolean areClauses(String head) {
    List<String> lines =
        head.lines().filter(line -> !line.startsWith("c")).limit(SNIFFED_CLAUSES).toList();
    return !lines.isEmpty()
        && lines.stream().allMatch(line -> line.matches("(?:-?[1-9][0-9]*+\\s++)++0"));
  }

  private static boolean finds(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).find();
  }
}
