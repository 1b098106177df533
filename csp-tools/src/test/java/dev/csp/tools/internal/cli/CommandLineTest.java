package dev.csp.tools.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.run.Run;
import dev.csp.testing.Models;
import dev.csp.tools.Main;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest extends Commands {
  private static final String PAIRS =
      "param N = 3; const GAP = 1;\n" + Models.main("x, y : {1..N};", "x + GAP = y");
  private static final String TYPED =
      "type colour = {red, blue};\n"
          + Models.main(
              "c : colour; b : boolean; g[1..2, 1..2] : {9..10};",
              "c = blue; b; g[1,1] = 9; g[1,2] = 10; g[2,1] = 10; g[2,2] = 9");

  private List<Path> cacheEntries() throws IOException {
    try (Stream<Path> entries = Files.list(folder.resolve("cache"))) {
      return entries.toList();
    }
  }

  @Test
  void textShowsGridsAndLabels() {
    assertThat(run(TYPED, "solve", "-"))
        .isEqualTo(
            new Run(
                0,
                """
        solution 1
          c = blue
          b = true
          g =
             9 10
            10  9

        satisfiable: 1 solution
        """,
                ""));
  }

  @Test
  void startTakesAnEarlierReportOrOneSolutionOfIt() throws IOException {
    String model =
        "csp main() begin solutions 1; var x[1..3] : {1..9}; constraint { alldiff(x) } end";
    String alone =
        run(
                model,
                "solve",
                "-",
                "--format",
                "json",
                "--start",
                file("plan.json", "{\"x\": [7, 2, 5]}"))
            .out();

    assertThat(alone).contains("[7,2,5]");
    assertThat(run(model, "solve", "-", "--start", file("report.json", alone)).out())
        .contains("x = [7, 2, 5]");
    assertThat(run(model, "solve", "-", "--start", file("part.json", "{\"x\": [null, 4]}")).out())
        .contains(", 4, ");
    assertThat(run(model, "solve", "-", "--start", file("bad.json", "{\"y\": 1}")).err())
        .contains("there is no variable y");
  }

  @Test
  void gapEndsTheRunWithAnAnswerButNoProof() {
    String model =
        "csp main() begin minimize 100000 + sum([(i * j mod 7) * abs(x[i] - x[j]) | i in [1..14], j in [i+1..14]]);"
            + " var x[1..14] : {1..14}; constraint { alldiff(x) } end";

    Run run = run(model, "solve", "-", "--gap", "5%", "--only-best");

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsPattern(
            "satisfiable: objective \\d+, the best so far, bound \\d+; that is as good as was asked");
  }

  @Test
  void warmStartOfFlatZincIsTheFirstPlan() {
    String model =
        "var 1..9: x :: output_var; var 1..9: y :: output_var; constraint int_ne(x, y);\n"
            + "solve :: warm_start_array([warm_start([x, y], [7, 4])]) satisfy;";

    assertThat(run(model, "minizinc", "-").out()).startsWith("x = 7;\ny = 4;");
  }

  @Test
  void machineFormatsHoldTypedValues() {
    String solution = "{\"c\":\"blue\",\"b\":true,\"g\":[[9,10],[10,9]]}";

    assertThat(run(TYPED, "solve", "-", "--format", "json").out())
        .startsWith(
            "{\"solutions\":["
                + solution
                + "],\"status\":\"satisfiable\",\"complete\":true,\"count\":1,\"statistics\":{\"nodes\":0,");
    assertThat(run(TYPED, "solve", "-", "--format", "jsonl").out()).isEqualTo(solution + "\n");
    assertThat(run(TYPED, "solve", "-", "--format", "csv").out())
        .isEqualTo("c,b,\"g[1, 1]\",\"g[1, 2]\",\"g[2, 1]\",\"g[2, 2]\"\nblue,true,9,10,10,9\n");
  }

  @Test
  void parametersShareOneCacheEntryAndConstantsDoNot() throws IOException {
    assertThat(run(PAIRS, "solve", "-", "--count").out()).contains("2 solutions");
    assertThat(run(PAIRS, "solve", "-", "--count", "--set", "N=9").out()).contains("8 solutions");
    assertThat(cacheEntries()).hasSize(1);
    assertThat(run(PAIRS, "solve", "-", "--count", "--set", "N=9,GAP=4").out())
        .contains("5 solutions");
    assertThat(run(PAIRS, "solve", "-", "--count", "--set", "N=9").out()).contains("8 solutions");
    assertThat(cacheEntries()).hasSize(2);
  }

  @Test
  void damagedCacheEntryIsRebuilt() throws IOException {
    run(PAIRS, "solve", "-");
    Path entry = cacheEntries().get(0);
    byte[] whole = Files.readAllBytes(entry);
    byte[] flipped = whole.clone();
    flipped[whole.length / 2] ^= 1;
    for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, 100), new byte[0])) {
      Files.write(entry, damaged);

      assertThat(run(PAIRS, "solve", "-", "--count").out()).contains("2 solutions");
      assertThat(entry).hasBinaryContent(whole);
    }
  }

  @Test
  void cacheEntryOfAnotherModelUnderTheSameNameIsAMiss() throws IOException {
    run(PAIRS, "solve", "-");
    Path entry = cacheEntries().get(0);
    Files.delete(entry);
    run(TYPED, "solve", "-");
    Files.move(cacheEntries().get(0), entry);

    assertThat(run(PAIRS, "solve", "-", "--count").out()).contains("2 solutions");
  }

  @Test
  void unwritableCacheIsNoError() throws IOException {
    file("cache", "in the way");

    assertThat(run(PAIRS, "solve", "-", "--count"))
        .isEqualTo(new Run(0, "satisfiable: 2 solutions\n", ""));
  }

  @Test
  void setOverridesData() throws IOException {
    String data = file("data.json", "\uFEFF{\"N\": 5.0, \"GAP\": 2}");

    assertThat(run(PAIRS, "solve", "-", "--count", "--data", data, "--set", "GAP=4").out())
        .contains("1 solution");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "{\"N\": 2.5} § data.json:1:7: error: expected a whole number",
        "{\"N\": 2, \"N\": 3} § data.json:1:10: error: 'N' is given twice",
        "{\"N\": [1 § data.json:1:9: error: this is not valid JSON",
        "[1] § data.json:1:1: error: expected a JSON object",
        "{\"N\": [1]} § data.json:1:7: error: expected a whole number, but this is a list",
      })
  void badDataIsReportedAtItsPlace(String json, String message) throws IOException {
    Run run = run(PAIRS, "solve", "-", "--data", file("data.json", json));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "solve - --threads 0 § a number from 1 to",
        "solve - --time-limit soon § 250ms",
        "solve - --format xml § one of text, json, jsonl, csv",
        "solve - --count --solutions 2 § does not go with",
        "solve - --thread 2 § --threads",
        "solve missing.csp § missing.csp: error: there is no such file",
        "solv § csp solve",
      })
  void badCallGetsStatusTwoAndAHint(String call, String hint) {
    Run run = run(PAIRS, call.split(" ", 0));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(hint).doesNotContain("\tat ");
  }

  @Test
  void papersFlagsMeanTheirOptions() {
    Run run =
        run(
            Models.queens(4),
            "solve",
            "-",
            "-t=1",
            "-st=1",
            "-n=1",
            "-a=1",
            "-ac",
            "2001",
            "-v",
            "-only-stats");

    assertThat(run.out()).startsWith("satisfiable: 2 solutions").containsPattern("checks +[1-9]");
    assertThat(run.err()).contains("decide row[");
    assertThat(run(Models.queens(4), "solve", "-", "-first", "-p=1").out())
        .contains("1 solution, as asked");
  }

  @Test
  void compareRunsEveryCell() {
    Run run =
        run(
            PAIRS,
            "compare",
            "-",
            "--set",
            "N=4..5",
            "--arc",
            "ac3,ac4",
            "--share-tree",
            "--format",
            "csv",
            "--repeats",
            "1");

    assertThat(run.status()).isZero();
    assertThat(run.out().lines())
        .hasSize(9)
        .anyMatch(line -> line.startsWith("N=5,arc=ac4 share-tree=true,4,"));
  }

  @Test
  void reportKeepsTheModelsTextAsText() {
    Path page = folder.resolve("report.html");

    assertThat(
            run("a: </script><b> y\nb: 1\n--\na y b 1\n", "solve", "-", "--report", page.toString())
                .status())
        .isZero();
    assertThat(page).content().contains("\\u003c/script>").doesNotContain("<b>");
  }

  @Test
  void unsatisfiableIsAnAnswer() {
    Run run = run(PAIRS, "solve", "-", "--set", "N=0");

    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("unsatisfiable");
    assertThat(run.err()).containsOnlyOnce("warning: the domain of x is empty");
  }

  @Test
  void timeLimitGetsStatusThree() {
    Run run =
        run(
            Models.queens(40),
            "solve",
            "-",
            "--count",
            "--time-limit",
            "100ms",
            "--format",
            "json");

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("\"complete\":false").doesNotContain("solutions");
  }

  @Test
  void closedPipeEndsTheRunQuietly() {
    Writer closed =
        new OutputStreamWriter(
            new OutputStream() {
              @Override
              public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
              }
            },
            UTF_8);
    Run run = run(closed, Models.queens(30), "solve", "-");

    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
  }

  @Test
  void outputNeverDestroysAnInputOrAnEarlierResultOfABadModel() throws IOException {
    String model = file("pairs.csp", PAIRS);
    String result = file("result.txt", "earlier");

    assertThat(run("", "solve", model, "--output", model).status()).isEqualTo(2);
    assertThat(run("", "solve", model, "--output", result, "--set", "N=x").status()).isEqualTo(2);
    assertThat(Path.of(model)).hasContent(PAIRS);
    assertThat(Path.of(result)).hasContent("earlier");
  }

  @Test
  void checkGoesOnAfterABadFile() throws IOException {
    Run run = run("", "check", file("bad.csp", "csp main() begin"), file("good.csp", PAIRS));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("bad.csp:1:17: error:");
    assertThat(run.out()).endsWith("good.csp: 2 variables, 1 constraint\n");
  }

  @Test
  void generateLeavesAFileOfTheUserAlone() throws IOException {
    String own = file("MagicSquareSolver.java", "class MagicSquareSolver {}");
    String model = file("magic-square.csp", PAIRS);

    assertThat(run("", "generate", model, "--out", folder.toString()).status()).isEqualTo(2);
    assertThat(Path.of(own)).hasContent("class MagicSquareSolver {}");
    assertThat(run("", "generate", model, "--out", folder.toString(), "--package", "a.b").status())
        .isZero();
    assertThat(folder.resolve("a/b/MagicSquareSolver.java")).content().contains("package a.b;");
  }

  @Test
  void runtimeWithoutACompilerAsksForAJdk() throws Exception {
    ProcessBuilder jre =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--limit-modules",
            "java.se",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "solve",
            file("pairs.csp", PAIRS));
    jre.environment().put("CSP_CACHE", folder.resolve("cache").toString());
    Process process = jre.redirectErrorStream(true).start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("needs a JDK");
    assertThat(process.waitFor()).isEqualTo(2);
  }
}
