package dev.csp.tools.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.testing.Models;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputFilesTest extends Commands {
  private static final String PAIRS = "param N = 3;\n" + Models.main("x, y : {1..N};", "x + 1 = y");

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private String packed(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes).toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "m.csp§" + "csp main() begin var x : {1..3}; constraint { x > 0 } end",
        "m.cnf§p cnf 2 1\n1 2 0\n",
        "m.fzn§var 1..3: x :: output_var; solve satisfy;"
      })
  void gzippedModelIsRead(String nameAndText) throws IOException {
    String[] parts = nameAndText.split("§", 2);

    assertThat(run("", "solve", packed(parts[0] + ".gz", gzip(parts[1])), "--count").out())
        .contains("3 solutions");
  }

  @Test
  void everyMemberOfAGzipFileCountsAndDataMayBePackedToo() throws IOException {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.write(gzip(PAIRS.substring(0, 20)));
    members.write(gzip(PAIRS.substring(20)));

    assertThat(
            run(
                    "",
                    "solve",
                    packed("m.csp.gz", members.toByteArray()),
                    "--count",
                    "--data",
                    packed("d.json.gz", gzip("{\"N\": 8}")))
                .out())
        .contains("7 solutions");
  }

  @Test
  void gzipFileThatIsCutOffOrDamagedIsRefused() throws IOException {
    byte[] whole = gzip("p cnf 2 1\n1 2 0\n");
    assertThat(run("", "solve", packed("m.cnf.gz", Arrays.copyOf(whole, whole.length - 3))).err())
        .contains("this gzip file is cut off");

    whole[whole.length - 6] ^= 1;
    assertThat(run("", "solve", packed("m.cnf.gz", whole)).err())
        .contains("this gzip file is damaged");
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of("m.cnf", "1 0\n-1 -2 0\n", "p cnf"),
        Arguments.of("m.col", "c a path\np edge 2 1\ne 1 2\n", "graph"),
        Arguments.of("m.fzn", "array [1..2000000000] of var 0..1: x;\nsolve satisfy;", "limit"),
        Arguments.of(
            "m.csp",
            Models.main(
                "x[1..1000] : {0..9};",
                "forall (i in [1..1000], j in [1..1000], k in [1..1000] where i != j: x[i] + x[j] != x[k])"),
            "limit"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void refusalNamesItsCause(String name, String text, String cause) throws IOException {
    Run run = run("", "check", file(name, text));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err().lines().findFirst().orElseThrow())
        .contains(cause)
        .doesNotContain("memory");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "{\"N\": NaN} § 'NaN' is no value",
        "{\"N\": red} § 'red' is no value",
        "{\"N\": +3} § may not start with +",
        "{\"N\": 03} § may not start with 0",
        "{\"N\": 3.} § a digit must follow",
        "{N: 3} § expected a name in double quotes",
        "{\"N\" 3} § expected ':'",
        "{\"N\": [1 2]} § expected ',' or ']'",
        "{\"N\": [1,:]} § expected a value, but found ':'",
        "{\"N\": [1}} § expected ']'",
        "{\"N\": 'a'} § plain double quotes",
        "{\"N\": \"a\\q\"} § backslash",
        "{\"N\": \"a § not closed",
      })
  void mistakeInJsonIsToldInTheUsersWords(String json, String reason) throws IOException {
    assertThat(run(PAIRS, "solve", "-", "--data", file("data.json", json)).err())
        .contains(reason)
        .doesNotContain("Feature", "enable", "`", "Source:");
  }

  @Test
  void limitsOfTheJsonReaderAreToldWithoutItsSettings() throws IOException {
    for (String value : List.of("[".repeat(2000), "9".repeat(2000))) {
      assertThat(
              run(PAIRS, "solve", "-", "--data", file("data.json", "{\"N\": " + value + "}")).err())
          .contains("data.json")
          .doesNotContain("Constraints", "`");
    }
  }
}
