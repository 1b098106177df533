package dev.csp.tools.internal.convert;

import static java.util.stream.Collectors.joining;

import dev.csp.internal.base.Limits;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.ValueType;
import dev.csp.processor.internal.source.Dialect;
import dev.csp.tools.internal.convert.PairTables.Pair;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Writes a binary network in the flat formats. */
final class BinaryForms {
  private final PairTables tables;
  private final List<long[]> domains;
  private final Writer out;

  private BinaryForms(PairTables tables, Writer out) {
    this.tables = tables;
    this.out = out;
    domains = tables.domains;
  }

  static void write(PairTables tables, Dialect dialect, Writer out) throws IOException {
    BinaryForms forms = new BinaryForms(tables, out);
    switch (dialect) {
      case TUPLES -> forms.tuples();
      case SUPPORTS -> forms.supports();
      case BOUNDS -> forms.bounds();
      default -> forms.dimacs();
    }
  }

  /** Holes in a domain that no block covers go into a block of the variable with itself. */
  private void tuples() throws IOException {
    Set<Integer> paired =
        tables.allowed.keySet().stream()
            .flatMap(pair -> Stream.of(pair.first(), pair.second()))
            .collect(Collectors.toSet());
    out.append(domains.size() + "\n");
    for (int variable = 0; variable < domains.size(); variable++) {
      out.append(range(variable, ", ") + " // " + Legend.of(tables.network, variable) + "\n");
    }
    for (int variable = 0; variable < domains.size(); variable++) {
      long[] values = domains.get(variable);
      if (!paired.contains(variable)
          && values.length > 0
          && values[values.length - 1] - values[0] >= values.length) {
        out.append("\nc(" + variable + ", " + variable + ")\n")
            .append(
                LongStream.of(values)
                    .mapToObj(value -> value + ", " + value + "\n")
                    .collect(joining()));
      }
    }
    for (Pair pair : tables.allowed.keySet()) {
      out.append("\nc(" + pair.first() + ", " + pair.second() + ")\n");
      for (int[] places : tables.places(pair, true)) {
        out.append(
            domains.get(pair.first())[places[0]]
                + ", "
                + domains.get(pair.second())[places[1]]
                + "\n");
      }
    }
  }

  private void supports() throws IOException {
    for (int variable = 0; variable < domains.size(); variable++) {
      out.append(name(variable) + ":");
      for (int place = 0; place < domains.get(variable).length; place++) {
        out.append(" " + label(variable, place));
      }
      out.append('\n');
    }
    out.append("--\n");
    for (Pair pair : tables.allowed.keySet()) {
      for (int[] places : tables.places(pair, true)) {
        out.append(
                String.join(
                    " ",
                    name(pair.first()),
                    label(pair.first(), places[0]),
                    name(pair.second()),
                    label(pair.second(), places[1])))
            .append('\n');
      }
    }
  }

  /** A clause for each hole in a domain, and for each pair of values that is not allowed. */
  private void bounds() throws IOException {
    out.append("DECL\n");
    for (int variable = 0; variable < domains.size(); variable++) {
      out.append(
          "  x_"
              + variable
              + " "
              + range(variable, " ")
              + "; // "
              + Legend.of(tables.network, variable)
              + "\n");
    }
    out.append("FORMULA\n");
    for (int variable = 0; variable < domains.size(); variable++) {
      long[] values = domains.get(variable);
      for (int i = 1; i < values.length; i++) {
        if (values[i] > values[i - 1] + 1) {
          out.append(
              "  x_%1$s <= %2$s v x_%1$s >= %3$s;\n".formatted(variable, values[i - 1], values[i]));
        }
      }
    }
    String differs = "x_%1$s < %2$s v x_%1$s > %2$s";
    for (Pair pair : tables.allowed.keySet()) {
      for (int[] places : tables.places(pair, false)) {
        out.append(
            "  "
                + differs.formatted(pair.first(), domains.get(pair.first())[places[0]])
                + " v "
                + differs.formatted(pair.second(), domains.get(pair.second())[places[1]])
                + ";\n");
      }
    }
  }

  /**
   * The direct encoding: a truth value for each value of each variable, of which exactly one holds.
   */
  private void dimacs() throws IOException {
    int[] firsts = new int[domains.size() + 1];
    long clauses = domains.size();
    firsts[0] = 1;
    for (int variable = 0; variable < domains.size(); variable++) {
      long size = domains.get(variable).length;
      firsts[variable + 1] = firsts[variable] + (int) size;
      clauses += size * (size - 1) / 2;
    }
    for (Map.Entry<Pair, BitSet> table : tables.allowed.entrySet()) {
      clauses +=
          (long) domains.get(table.getKey().first()).length
                  * domains.get(table.getKey().second()).length
              - table.getValue().cardinality();
    }
    if (clauses > Limits.CONSTRAINTS) {
      throw Limits.tooManyConstraints();
    }
    for (int variable = 0; variable < domains.size(); variable++) {
      for (int place = 0; place < domains.get(variable).length; place++) {
        out.append(
            "c "
                + (firsts[variable] + place)
                + " is "
                + name(variable)
                + " = "
                + label(variable, place)
                + "\n");
      }
    }
    out.append("p cnf " + (firsts[domains.size()] - 1) + " " + clauses + "\n");
    for (int variable = 0; variable < domains.size(); variable++) {
      out.append(
          IntStream.range(firsts[variable], firsts[variable + 1])
              .mapToObj(literal -> literal + " ")
              .collect(joining("", "", "0\n")));
      for (int a = firsts[variable]; a < firsts[variable + 1]; a++) {
        for (int b = a + 1; b < firsts[variable + 1]; b++) {
          out.append(-a + " " + -b + " 0\n");
        }
      }
    }
    for (Pair pair : tables.allowed.keySet()) {
      for (int[] places : tables.places(pair, false)) {
        out.append(
            -(firsts[pair.first()] + places[0])
                + " "
                + -(firsts[pair.second()] + places[1])
                + " 0\n");
      }
    }
  }

  private String range(int variable, String separator) {
    long[] values = domains.get(variable);
    return values.length == 0
        ? "1" + separator + "0"
        : values[0] + separator + values[values.length - 1];
  }

  private String name(int variable) {
    if (variable >= tables.network.visibleCount()) {
      return "choice." + variable;
    }
    Declaration declaration = tables.network.declarationOf(variable);
    return declaration
        .dimensions()
        .withoutLabels()
        .elementName(variable - declaration.offset())
        .replace(", ", "][");
  }

  private String label(int variable, int place) {
    ValueType type =
        variable < tables.network.visibleCount()
            ? tables.network.declarationOf(variable).type()
            : ValueType.INTEGER;
    boolean areWords =
        type.labels().stream()
            .allMatch(label -> label.chars().noneMatch(c -> " :,;#".indexOf(c) >= 0));
    return (areWords ? type : ValueType.INTEGER).text(domains.get(variable)[place]);
  }
}
