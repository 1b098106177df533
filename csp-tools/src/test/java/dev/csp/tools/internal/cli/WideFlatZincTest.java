package dev.csp.tools.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** FlatZinc variables whose values need more than 32 bits. */
class WideFlatZincTest extends Commands {
  private Run solve(String text, String... options) throws IOException {
    return run(
        "",
        Stream.concat(Stream.of("minizinc", file("m.fzn", text)), Stream.of(options))
            .toArray(String[]::new));
  }

  private static List<Long> valuesOf(String name, Run run) {
    return Pattern.compile("(?m)^" + name + " = (-?\\d+);")
        .matcher(run.out())
        .results()
        .map(match -> Long.parseLong(match.group(1)))
        .toList();
  }

  /**
   * The total is {@code a * x + b * y * z} of up to 61 bits, and has a lower bound in the model.
   */
  @Test
  void definedVariablesAgreeWithEnumeration() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      long a = random.nextLong() >> random.nextInt(7, 40);
      long b = random.nextLong() >> random.nextInt(9, 40);
      List<Long> totals = new ArrayList<>();
      for (int code = 0; code < 216; code++) {
        totals.add(a * (code % 6 - 2) + b * (code / 6 % 6 - 2) * (code / 36 - 2));
      }
      long least = totals.get(random.nextInt(totals.size()));
      totals.removeIf(total -> total < least);
      String text =
"""
var -2..3: x :: output_var; var -2..3: y :: output_var; var -2..3: z :: output_var;
var int: yz; var %s: total :: output_var;
constraint int_times(y, z, yz) :: defines_var(yz);
constraint int_lin_eq([%s, %s, -1], [x, yz, total], 0)%s;
constraint int_le(%s, total);
"""
              .formatted(
                  random.nextBoolean() ? "int" : least + ".." + Collections.max(totals),
                  a,
                  b,
                  random.nextBoolean() ? " :: defines_var(total)" : "",
                  least);

      Run all = solve(text + "solve satisfy;", "-a");
      Run lowest = solve(text + "solve minimize total;");
      Run highest = solve(text + "solve maximize total;", "-f");

      assertThat(valuesOf("total", all))
          .as(text + all.err())
          .containsExactlyInAnyOrderElementsOf(totals);
      assertThat(valuesOf("total", lowest)).as(text).endsWith(least);
      assertThat(valuesOf("total", highest)).as(text).endsWith(Collections.max(totals));
      assertThat(List.of(all, lowest, highest))
          .as(text)
          .allMatch(run -> run.out().endsWith("==========\n"));
    }
  }

  @Test
  void cutDomainGivesASolutionButNoProof() throws IOException {
    Run run =
        solve("var int: x :: output_var; constraint int_le(2147483640, x); solve maximize x;");

    assertThat(valuesOf("x", run)).isNotEmpty();
    assertThat(run.out()).doesNotContain("==========");
  }

  @Test
  void cutDomainWithoutASolutionIsRefusedByName() throws IOException {
    Run run =
        solve(
            "var int: huge :: output_var; var int: y :: output_var; constraint int_lin_le([-1, -1], [huge, y], -5000000000); solve satisfy;");

    assertThat(run.out()).doesNotContain("UNSATISFIABLE");
    assertThat(run.err()).contains("huge", "32 bits");
  }

  @Test
  void proofStandsWhereTheCutCannotMatter() throws IOException {
    assertThat(solve("var int: x :: output_var; constraint int_le(7, x); solve minimize x;").out())
        .endsWith("x = 7;\n----------\n==========\n");
  }

  /** The checkpoint is of release 0.1.0, and calls 2,000,000,000 optimal. */
  @Test
  void finishedCheckpointOfACutSearchGoesOnToTheRightOptimum() throws IOException {
    Path checkpoint = Files.copy(Path.of("src/test/checkpoints/cut.txt"), folder.resolve("cut"));

    Run run = run("", "solve", "src/test/checkpoints/cut.fzn", "--checkpoint=" + checkpoint);

    assertThat(run.out()).contains("optimal: objective 9000000000");
  }

  @Test
  void floatsInAnnotationsAreSkippedAndTimesAreSplit() throws IOException {
    Run run = solve("var 1..3: x :: output_var; solve :: tolerances(1e-05, 1.5E+3) satisfy;", "-s");

    assertThat(run.out())
        .contains("x = 1;")
        .containsPattern("initTime=[\\d.]+\n")
        .containsPattern("solveTime=[\\d.]+\n");
  }
}
