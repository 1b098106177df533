package dev.csp.tools.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.testing.Models;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Levels, starts, progress and the nearest plan on the command line. */
@Timeout(120)
class PlanOptionsTest extends Commands {
  private static final String LEVELS =
      "csp main() begin minimize x + y, -x; var x, y : {0..9}; constraint { x + y >= 5; x < 4 } end";
  private static final String HARD =
      """
      csp main() begin
        minimize 9000 + sum([(i * j mod 7) * abs(at[i] - at[j]) | i in [1..16], j in [i+1..16]]);
        var at[1..16] : {1..16};
        constraint { alldiff(at) }
      end
      """;

  @ParameterizedTest
  @ValueSource(strings = {"auto", "propagate", "split", "deduce", "learn"})
  void laterLevelDecidesAmongTheBestOfTheFirst(String engine) {
    assertThat(run(LEVELS, "solve", "-", "--engine", engine, "--format", "json").out())
        .containsIgnoringWhitespaces("\"x\": 3, \"y\": 2")
        .containsIgnoringWhitespaces("\"objective\": 5, \"objectives\": [5, -3]")
        .contains("optimal");
  }

  @Test
  void earlierOutputIsAStart() throws IOException {
    String first = run(HARD, "solve", "-", "--patience", "300ms", "--format", "json").out();

    Run second =
        run(
            HARD,
            "solve",
            "-",
            "--start",
            file("last.json", first),
            "--gap",
            "100%",
            "--threads=1");

    assertThat(second.status()).isEqualTo(ExitStatus.ANSWER);
    assertThat(second.out())
        .startsWith(
            "solution 1, objective " + first.replaceAll("(?s).*\"objective\": *(\\d+).*", "$1"));
  }

  @Test
  void nearestPlanIsMarkedAsNoSolution() {
    String pigeons =
        Models.main(
            "at[1..9] : {1..16};", "forall (i in [1..9], j in [i+1..9]: abs(at[i] - at[j]) > 1)");

    Run text = run(pigeons, "solve", "-", "--engine", "local", "--solutions", "1");
    Run json = run(pigeons, "solve", "-", "--engine", "local", "--solutions", "1", "--format=json");

    assertThat(text.status()).isEqualTo(ExitStatus.LIMIT);
    assertThat(text.out())
        .startsWith("NOT A SOLUTION")
        .containsPattern("it breaks .*:4, i = \\d, j = \\d");
    assertThat(json.out())
        .containsIgnoringWhitespaces("\"solutions\": []")
        .containsIgnoringWhitespaces("\"nearest\": {\"plan\"");
  }
}
