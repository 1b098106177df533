package dev.csp.tools.internal.convert;

import static java.util.stream.Collectors.joining;

import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Dialect;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The classic problems. Each writes itself in the format that suits it, and is converted from
 * there.
 */
public enum Sample {
  QUEENS("N"),
  LANGFORD("[COPIES] N"),
  SUDOKU("CELLS"),
  ALL_INTERVAL("N"),
  RANDOM_3CNF("VARIABLES [CLAUSES]"),
  RANDOM_BINARY("VARIABLES VALUES [CONSTRAINTS [TIGHTNESS]]");

  /** Keeps an instance within the limits of a model. */
  private static final int MAX_SIZE = 1_000_000;

  /**
   * Random 3-CNF is hardest near this many clauses for each variable (Crawford and Auton, 1996).
   */
  private static final double HARDEST_CLAUSE_RATIO = 4.26;

  private final String sizes;

  Sample(String sizes) {
    this.sizes = sizes;
  }

  /** The format of {@link #text}. */
  public Dialect dialect() {
    return this == RANDOM_3CNF
        ? Dialect.DIMACS
        : this == RANDOM_BINARY ? Dialect.TUPLES : Dialect.CSP;
  }

  /**
   * An instance.
   *
   * @throws BadInput if the arguments do not fit the kind
   */
  public String text(List<String> arguments, long seed) {
    int most = sizes.split(" ", 0).length;
    if (arguments.size() > most
        || arguments.size() < most - sizes.chars().filter(c -> c == '[').count()) {
      throw usage("");
    }
    if (this == SUDOKU) {
      return sudoku(arguments.get(0).replaceAll("\\s", ""));
    }
    int first = size(arguments.get(0), this == RANDOM_3CNF ? 3 : 1, MAX_SIZE);
    Random random = new Random(seed);
    return switch (this) {
      case QUEENS ->
          model(
              "const N = " + first + ";",
              "row[1..N] : {1..N}",
              "alldiff(row)",
              "forall (i in [1..N], j in [i+1..N]: abs(row[i] - row[j]) != j - i)");
      case LANGFORD ->
          model(
              "const K = %s;\nconst N = %s;"
                  .formatted(
                      arguments.size() == 2 ? first : 2,
                      size(arguments.get(arguments.size() - 1), 1, MAX_SIZE)),
              "place[1..N, 1..K] : {1..N*K}",
              "alldiff(place)",
              "forall (n in [1..N], k in [2..K]: place[n, k] = place[n, k-1] + n + 1)");
      case ALL_INTERVAL ->
          model(
              "const N = " + first + ";",
              "note[1..N] : {0..N-1}",
              "alldiff(note)",
              "alldiff([abs(note[i+1] - note[i]) | i in [1..N-1]])");
      case RANDOM_3CNF ->
          cnf(
              first,
              arguments.size() > 1
                  ? size(arguments.get(1), 0, 10 * MAX_SIZE)
                  : (int) (HARDEST_CLAUSE_RATIO * first),
              random);
      default -> binary(first, arguments, random);
    };
  }

  private String sudoku(String cells) {
    if (!cells.matches("[0-9._*]{81}")) {
      throw usage(", which are 81 digits with 0 or . for an empty cell");
    }
    String rows =
        Stream.of(cells.replaceAll("[._*]", "0").split("(?<=\\G.{9})", 0))
            .map(row -> "  [" + String.join(", ", row.split("", 0)) + "]")
            .collect(joining(",\n"));
    return model(
        "const clue[0..8, 0..8] = [\n" + rows + "\n];",
        "cell[0..8, 0..8] : {1..9}",
        "forall (r in [0..8], c in [0..8] where clue[r, c] > 0: cell[r, c] = clue[r, c])",
        "forall (i in [0..8]: alldiff(cell[i, 0..8]); alldiff(cell[0..8, i]))",
        "forall (r in [0, 3, 6], c in [0, 3, 6]: alldiff(cell[r..r+2, c..c+2]))");
  }

  private static String cnf(int variables, int clauses, Random random) {
    StringBuilder text = new StringBuilder("p cnf " + variables + " " + clauses + "\n");
    for (int i = 0; i < clauses; i++) {
      for (long variable : distinct(3, variables, random)) {
        text.append(random.nextBoolean() ? variable + 1 : -variable - 1).append(' ');
      }
      text.append("0\n");
    }
    return text.toString();
  }

  /**
   * So many different pairs of variables, each with that share of its pairs of values forbidden.
   */
  private String binary(int variables, List<String> arguments, Random random) {
    int values = size(arguments.get(1), 1, 1000);
    long pairs = (long) variables * (variables - 1) / 2;
    int most = (int) Math.min(pairs, 20_000_000 / (values * values));
    int constraints =
        arguments.size() > 2
            ? size(arguments.get(2), 0, most)
            : Math.min(most, (int) Math.min(pairs / 2, MAX_SIZE));
    String tightness = arguments.size() > 3 ? arguments.get(3) : "0.3";
    if (!tightness.matches("0?\\.[0-9]+|0|1(\\.0*)?")) {
      throw usage(", with a tightness from 0 to 1");
    }
    StringBuilder text =
        new StringBuilder(variables + "\n").append(("0, " + (values - 1) + "\n").repeat(variables));
    for (long pair : distinct(constraints, pairs, random)) {
      long second = (long) ((1 + Math.sqrt(1 + 8.0 * (double) pair)) / 2);
      text.append("\nc(")
          .append(pair - second * (second - 1) / 2)
          .append(", ")
          .append(second)
          .append(")\n");
      Set<Long> forbidden =
          distinct(
              (int) Math.round(Double.parseDouble(tightness) * values * values),
              (long) values * values,
              random);
      LongStream.range(0, (long) values * values)
          .filter(cell -> !forbidden.contains(cell))
          .forEach(
              cell -> text.append(cell / values).append(", ").append(cell % values).append('\n'));
    }
    return text.toString();
  }

  /** Floyd's way to draw different numbers below a bound. */
  private static Set<Long> distinct(int count, long bound, Random random) {
    Set<Long> drawn = new TreeSet<>();
    for (long top = bound - count; top < bound; top++) {
      if (!drawn.add(random.nextLong(top + 1))) {
        drawn.add(top);
      }
    }
    return drawn;
  }

  private static String model(String data, String variables, String... constraints) {
    return data
        + "\n\ncsp main() begin\n  var "
        + variables
        + ";\n  constraint {\n    "
        + String.join(";\n    ", constraints)
        + ";\n  }\nend\n";
  }

  private int size(String text, int least, int most) {
    if (!text.matches("[0-9]{1,9}")
        || Integer.parseInt(text) < least
        || Integer.parseInt(text) > most) {
      throw usage(", and '" + text + "' is not a number from " + least + " to " + most);
    }
    return Integer.parseInt(text);
  }

  private BadInput usage(String detail) {
    return new BadInput(
        "csp", name().toLowerCase(Locale.ROOT).replace('_', '-') + " takes " + sizes + detail);
  }
}
