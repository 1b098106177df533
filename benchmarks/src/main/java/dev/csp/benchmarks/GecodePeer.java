package dev.csp.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gecode, through FlatZinc that calls its own propagators. Its time is that of its search alone,
 * and no value is printed.
 */
final class GecodePeer implements Peer {
  static final String PROGRAM = "fzn-gecode";

  private final StringBuilder declarations = new StringBuilder();
  private final StringBuilder constraints = new StringBuilder();
  private final String strength;
  private int count;
  private int objective = -1;
  private boolean isBoolean;

  GecodePeer(Setup.Consistency level) {
    strength = level == Setup.Consistency.VALUE ? "val" : level.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public int variable(int low, int high, boolean hasHoles) {
    return declare(low + ".." + high);
  }

  @Override
  public void allDifferent(int[] variables, int[] offsets) {
    boolean isPlain = IntStream.of(offsets).allMatch(offset -> offset == 0);
    post(
        isPlain
            ? "all_different_int(" + list(variables) + ") :: " + strength
            : "all_different_offset("
                + Arrays.toString(offsets)
                + ", "
                + list(variables)
                + ") :: "
                + strength);
  }

  @Override
  public void notEqual(int x, int y) {
    post("int_ne(v" + x + ", v" + y + ")");
  }

  @Override
  public void linear(int[] coefficients, int[] variables, boolean isEqual, int total) {
    boolean isOffset = isEqual && variables.length == 2;
    post(
        "int_lin_%s(%s, %s, %s)%s"
            .formatted(
                isEqual ? "eq" : "le",
                Arrays.toString(coefficients),
                list(variables),
                total,
                isOffset ? " :: domain" : ""));
  }

  @Override
  public void table(int[] variables, int[][] rows) {
    post(
        "gecode_table_int("
            + list(variables)
            + ", "
            + Arrays.toString(Stream.of(rows).flatMapToInt(IntStream::of).toArray())
            + ")");
  }

  @Override
  public void distance(int x, int y, int z) {
    int difference = declare("int");
    post("int_lin_eq([1, -1, -1], " + list(x, y, difference) + ", 0) :: " + strength);
    post("int_abs(v" + difference + ", v" + z + ") :: " + strength);
  }

  @Override
  public void square(int x, int z) {
    post("int_times(v" + x + ", v" + x + ", v" + z + ")");
  }

  @Override
  public void times(int x, int y, int z) {
    post("int_times(v" + x + ", v" + y + ", v" + z + ")");
  }

  @Override
  public void select(int[] variables, int index, int result) {
    post(
        "array_var_int_element(v"
            + index
            + ", "
            + list(variables)
            + ", v"
            + result
            + ") :: domain");
  }

  @Override
  public void lexLessEq(int[] first, int[] second) {
    post("array_int_lq(" + list(first) + ", " + list(second) + ")");
  }

  @Override
  public void cardinality(int[] variables, int[] counts) {
    String values = Arrays.toString(IntStream.rangeClosed(1, counts.length).toArray());
    post(
        "global_cardinality_low_up_closed(%s, %s, %3$s, %3$s) :: %4$s"
            .formatted(list(variables), values, Arrays.toString(counts), strength));
  }

  @Override
  public void element(int[] values, int index, int result) {
    post("array_int_element(v" + index + ", " + Arrays.toString(values) + ", v" + result + ")");
  }

  @Override
  public void inverse(int[] first, int[] second) {
    post("inverse_offsets(" + list(first) + ", 0, " + list(second) + ", 0) :: " + strength);
  }

  @Override
  public void circuit(int[] successors) {
    post("gecode_circuit(0, " + list(successors) + ") :: " + strength);
  }

  @Override
  public int[] formula(int size, int[][] clauses) {
    isBoolean = true;
    int[] truths = IntStream.range(0, size).map(i -> declare("bool")).toArray();
    for (int[] clause : clauses) {
      post(
          "bool_clause(%s, %s)"
              .formatted(
                  list(
                      IntStream.of(clause)
                          .filter(literal -> literal > 0)
                          .map(literal -> truths[literal - 1])
                          .toArray()),
                  list(
                      IntStream.of(clause)
                          .filter(literal -> literal < 0)
                          .map(literal -> truths[-literal - 1])
                          .toArray())));
    }
    return truths;
  }

  @Override
  public void minimize(int variable) {
    objective = variable;
    declarations
        .append("array [1..1] of var int: cost :: output_array([1..1]) = ")
        .append(list(variable))
        .append(";\n");
  }

  @Override
  public Measurement solve(int[] decisions, Setup.Order order, Duration limit) {
    String choice =
        switch (order) {
          case INPUT -> "input_order";
          case MIN_DOMAIN -> "first_fail";
          case DOM_WDEG -> "dom_w_deg";
        };
    String search =
        "solve :: %s_search(%s, %s, indomain_min, complete) %s;\n"
            .formatted(
                isBoolean ? "bool" : "int",
                list(decisions),
                choice,
                objective < 0 ? "satisfy" : "minimize v" + objective);
    try {
      Path file =
          Files.writeString(
              Path.of("target/peer.fzn"), declarations.toString() + constraints + search);
      String output =
          Programs.output(
              PROGRAM, "-a", "-s", "-time", Long.toString(limit.toMillis()), file.toString());
      boolean isComplete = output.contains("==========") || output.contains("UNSATISFIABLE");
      String answer =
          Programs.last(output, objective < 0 ? "solutions=([0-9]+)" : "\\[(-?[0-9]+)]\\)", "0");
      return new Measurement(
          isComplete ? Long.parseLong(answer) : Measurement.STOPPED,
          Double.parseDouble(Programs.last(output, "solveTime=(\\S+)", "0")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int declare(String type) {
    declarations.append("var ").append(type).append(": v").append(count).append(";\n");
    return count++;
  }

  private void post(String call) {
    constraints.append("constraint ").append(call).append(";\n");
  }

  private static String list(int... variables) {
    return IntStream.of(variables)
        .mapToObj(variable -> "v" + variable)
        .collect(joining(", ", "[", "]"));
  }
}
