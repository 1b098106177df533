package dev.csp.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.Solver;
import dev.csp.internal.model.Definition;
import dev.csp.internal.run.Goal;
import dev.csp.testing.Models;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models that are long, where others are hard. */
@Timeout(180)
class LargeModelsTest {
  @ParameterizedTest
  @ValueSource(strings = {"x[i] != x[i+1]", "x[i] <= x[i+1]", "x[i] + x[i+1] = 3"})
  void chainOfAHundredThousandVariablesSolves(String link) {
    Definition chain =
        Models.compiled(
            Models.main("x[1..100000] : {1..3};", "forall (i in [1..99999]: " + link + ")"));

    assertThat(Models.solutions(chain, Models.settings(), Goal.solutions(1)).get(0))
        .hasSize(100_000);
  }

  @Test
  void twentyThousandWrittenOutConstraintsCompile() {
    String constraints =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "x%s * x%s = x%s".formatted(i, i, i + 1))
            .collect(joining(";\n"));
    String text =
        Models.main(
            IntStream.rangeClosed(0, 20_000).mapToObj(i -> "x" + i).collect(joining(", "))
                + " : {-1..1};",
            constraints);

    assertThat(Models.count(Models.compiled(text), Models.settings())).isEqualTo(3);
  }

  @Test
  void thousandsOfDifferentFormsCompile() {
    List<String> steps = List.of(" * x", " + y", " - x", " div 2", " mod 7");
    String constraints =
        IntStream.range(0, 3000)
            .mapToObj(
                i ->
                    Integer.toString(i + 3125, 5)
                        .chars()
                        .mapToObj(digit -> steps.get(digit - '0'))
                        .collect(joining("", "x", " < 1000")))
            .collect(joining(";\n"));

    assertThat(
            Models.count(
                Models.compiled(Models.main("x, y : {0..2};", constraints)), Models.settings()))
        .isEqualTo(9);
  }

  @Test
  void longSumIsNotNesting() {
    String sum =
        IntStream.rangeClosed(1, 100_000).mapToObj(i -> "b[" + i + "]").collect(joining(" + "));
    Definition definition = Models.compiled(Models.main("b[1..100000] : {0..1};", sum + " = 3"));

    assertThat(
            Models.solutions(definition, Models.settings(), Goal.solutions(1)).get(0).stream()
                .mapToInt(b -> b)
                .sum())
        .isEqualTo(3);
  }

  @Test
  void deepestAllowedNestingCompiles() {
    String nested = "abs(1 - ".repeat(199) + "x" + ")".repeat(199);

    assertThat(
            Models.count(
                Models.compiled(Models.main("x : {0..300};", nested + " = 1")), Models.settings()))
        .isEqualTo(101);
  }

  @Test
  void tenMillionSolutionsStreamInASmallHeap() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(
                java,
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                TenMillion.class.getName())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8).strip())
        .isEqualTo("10000000 10000000");
  }

  static final class TenMillion {
    public static void main(String[] arguments) throws Exception {
      Solver<?> solver =
          Models.builder(Models.main("d[1..8] : {0..9};", "sum(d) mod 10 = 0")).threads(4).build();
      try (Stream<?> stream = solver.stream()) {
        System.out.println(stream.mapToLong(solution -> 1).sum() + " " + solver.count());
      }
    }
  }
}
