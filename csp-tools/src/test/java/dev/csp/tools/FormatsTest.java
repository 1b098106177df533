package dev.csp.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Definition;
import dev.csp.internal.run.Goal;
import dev.csp.internal.solve.BinaryEncoding;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.interpret.Interpreter;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Dialect;
import dev.csp.processor.internal.source.Source;
import dev.csp.testing.Models;
import dev.csp.testing.RandomModel;
import dev.csp.tools.internal.convert.Conversion;
import dev.csp.tools.internal.convert.Sample;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FormatsTest {
  private static final Map<Dialect, String> SAMPLES =
      new EnumMap<>(
          Map.of(
              Dialect.CSP,
              "# café\nconst K = 2;\n"
                  + Models.main(
                      "a[1..3] : {0..3};", "alldiff(a); forall (i in [1..2]: a[i] - a[i+1] <= -1)"),
              Dialect.CSP_DL,
              "# café\nvariables: a[3] : integer;\ndomains: a <- [5..9];\n forall (i in [0..2]) a[i] <- [0..3]; end\nconstraints: increasing(a); a[0] >= -1;\nsolutions: all\n",
              Dialect.TUPLES,
              "// café\n2\n-1, 1\n0, 2\nc(0, 1)\n-1, 0\n0, 1\n1, 2\n1, 1\n0, 0\n7, 7\nc(1, 0)\n0, -1\n1, 0\n2, 1\n1, 1\n",
              Dialect.SUPPORTS,
              "# café\nwall: red, \"é\\\ndoor : 1 2 3\n--\nwall red door 1;\ndoor 2 wall red\nwall \"é\\ door 2\nwall \"é\\ door 3\n",
              Dialect.BOUNDS,
              "// café\nDECL\n x -1 2;\n v 0 0\nFORMULA\n x >= v + -1 v -10 >= 4;\n x - 3 < v v x > 5;\n",
              Dialect.DIMACS,
              "c café\np cnf 3 2\n1 -2 0\n-1\n 2 0\n%\n0\n",
              Dialect.FLATZINC,
              """
 array [1..2] of int: k = [1, -1];
 var 0..3: x :: output_var;
 var {1, 2}: y;
 var bool: b :: is_defined_var;
 array [1..2] of var int: a :: output_array([1..2]) = [x, y];
 constraint int_lin_le_reif(k, a, 0, b) :: defines_var(b);
 constraint set_in(x, 1..2);
 solve :: int_search(a, first_fail, indomain_min, complete) satisfy;
 """));

  private static Set<Dialect> written() {
    return EnumSet.complementOf(EnumSet.of(Dialect.FLATZINC));
  }

  @Provide
  Arbitrary<Dialect> targets() {
    return Arbitraries.of(written());
  }

  private static Definition read(Source source) {
    return new Interpreter(
        CheckedModel.of(source, Map.of(), new Deadline(Duration.ofSeconds(5))).model());
  }

  private static List<List<Integer>> solutions(String text) {
    return Models.solutions(
        read(new Source("test", text)), Models.settings("--threads=1"), Goal.ALL);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FLATZINC")
  void sampleHasFourSolutionsHoweverItIsSaved(Dialect dialect) throws IOException {
    String text = SAMPLES.get(dialect);
    List<byte[]> files =
        List.of(
            text.strip().getBytes(UTF_8),
            ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
            text.replace("\n", "\r").getBytes(Charset.forName("windows-1252")),
            text.getBytes(StandardCharsets.UTF_16),
            text.toUpperCase(Locale.ROOT).getBytes(StandardCharsets.UTF_16LE),
            text.replace(" ", "\u00A0")
                .replace("-1", "\u22121")
                .replace(">=", "\u2265")
                .getBytes(UTF_8));
    for (byte[] file : files) {
      Source source = Decoding.read("test", new ByteArrayInputStream(file));

      assertThat(Dialect.of(source)).isEqualTo(dialect);
      assertThat(Models.count(read(source), Models.settings())).isEqualTo(4);
    }
    assertThat(Models.count(Models.compiled(text), Models.settings())).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "increasing(m) § 1",
        "increasing(m); m[1][0] = 2 § 1",
        "decreasing(m[0]); decreasing(m[1,0][1]); equal(m[0..1][0]) § 14",
        "product(m) = 24; alldiff(m); maximum(m[0]) = 2 § 4",
        "any(all(m[0][0] > 3, minimum(m) = 4), sum(m) - 4 = 0) § 2",
      })
  void dlSlicesRunTheFirstIndexFastest(String constraints, int count) {
    String text =
        "variables: m[2][2] : integer; domains: m <- [1..4]; constraints: "
            + constraints
            + "; solve: all";

    assertThat(solutions(text)).hasSize(count);
    assertThat(Models.count(Models.compiled(text), Models.settings())).isEqualTo(count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "| § the file is empty",
        "# only this § only comments",
        "Dear reader § no known format; expected",
        "3|0, 1|0, 1| § 4:1: error: the file ends too early; expected 'low, high' for variable 2 of 3",
        "1|0, 1|c(0, 1) § 3:6: error: there is no variable 1",
        "2|0, 1|0, 1|c(0, 1)|0, § the file ends too early; expected the pair's second value",
        "99999999|0, 1 § limit of 10 million",
        "a: 1 2|b: 1|--|a 3 b 1 § 4:3: error: '3' is not a value of a",
        "a: 1 2|b: 1 § expected a line '--'",
        "p cnf 2 3|1 2 0 § it has 1 of its 3 clauses",
        "p cnf 2 1|1 3 0 § 2:3: error: there is no variable 3",
        "DECL|x 0 1;|FORMULA|x >= y; § 4:6: error: unknown name 'y'",
        "DECL|x 0 1;|FORMULA|x >= 1 § the file ends too early",
        "variables: a[2] : integer;|domains: a[0] <- [1];|constraints:|solutions: 1 § 1:12: error: the integer a[1] has no domain",
        "variables: a : integer;|domains: a <- [1];|constraints: a = 1; § the file ends too early",
        "csp main() begin var x : {0..1}; constraint { forall (i in [1..20000], j in [i..20000]: x != i + j) } end § limit of 50 million constraints",
      })
  void badFileGetsItsOwnMessage(String text, String message) {
    Source source = new Source("test", text.replace('|', '\n'));

    assertThatThrownBy(() -> read(source))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void listPastTheLimitIsRefusedBeforeItIsBuilt() {
    assertThatThrownBy(
            () ->
                Models.check(
                    Models.main("x : {0..1};", "sum([x | i in [1..9000], j in [1..9000]]) = 1")))
        .hasMessageContaining("limit of 50 million items");
  }

  @Test
  void binaryFileIsNamedAsSuch() {
    assertThatThrownBy(
            () ->
                Decoding.read(
                    "test", new ByteArrayInputStream(new byte[] {'E', 'L', 'F', 2, 1, 1, 0, 3})))
        .hasMessageContaining("binary file");
  }

  @Property(tries = 2000, seed = "6", shrinking = ShrinkingMode.OFF)
  void editedFileGivesAModelOrAnErrorWithAPlace(@ForAll Dialect dialect, @ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(SAMPLES.get(dialect));
    for (int edits = random.nextInt(1, 4); edits > 0 && text.length() > 20; edits--) {
      int at = random.nextInt(text.length());
      int from = random.nextInt(text.length() - 8);
      switch (random.nextInt(4)) {
        case 0 -> text.delete(at, at + random.nextInt(1, 6));
        case 1 -> text.insert(at, text.substring(from, from + random.nextInt(1, 8)));
        case 2 -> text.setLength(at);
        default -> text.setCharAt(at, "0-9;,:[]()\n\u000B\u0085x".charAt(random.nextInt(14)));
      }
    }
    try {
      assertThat(
              Models.solutions(
                  read(new Source("test", text.toString())),
                  Models.settings("--threads=1"),
                  Goal.solutions(2)))
          .hasSizeLessThan(3);
    } catch (BadInput bad) {
      assertThat(bad.getMessage())
          .containsPattern("(?m)^test:[0-9]+:[0-9]+: error|no known format|only comments|is empty");
    }
  }

  @Property(tries = 300, seed = "7", shrinking = ShrinkingMode.OFF)
  void convertingKeepsTheSolutions(@ForAll("targets") Dialect target, @ForAll long seed)
      throws IOException {
    RandomModel model = target.isFlat() ? RandomModel.small(seed) : RandomModel.mixed(seed);
    StringWriter converted = new StringWriter();
    Conversion.write(new Source("test", model.text()), Dialect.CSP, Map.of(), target, converted);
    List<List<Integer>> expected = model.solutions();
    List<List<Integer>> found = solutions(converted.toString());

    assertThat(found.size()).as(model.text()).isEqualTo(expected.size());
    if (!expected.isEmpty() && target != Dialect.DIMACS && target != Dialect.SUPPORTS) {
      assertThat(
              found.stream()
                  .map(values -> values.subList(0, expected.get(0).size()))
                  .collect(Collectors.toSet()))
          .isEqualTo(Set.copyOf(expected));
    }
  }

  @Property(tries = 80, seed = "8", shrinking = ShrinkingMode.OFF)
  void binaryEncodingKeepsTheSolutions(@ForAll long seed) {
    RandomModel model = RandomModel.mixed(seed);
    List<List<Integer>> found =
        Models.solutions(
            new BinaryEncoding(Models.interpreted(model.text())), Models.settings(), Goal.ALL);

    assertThat(found.size()).isEqualTo(model.solutions().size());
    assertThat(Set.copyOf(found)).isEqualTo(Set.copyOf(model.solutions()));
  }

  @ParameterizedTest
  @CsvSource({
    "QUEENS, 6, 4",
    "LANGFORD, 2 4, 2",
    "ALL_INTERVAL, 4, 4",
    "RANDOM_BINARY, 2 5 1 0.2, 20",
    "RANDOM_3CNF, 3 1, 7",
    "SUDOKU, 8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4.., 1"
  })
  void sampleHasItsKnownCountInEveryFormat(Sample kind, String sizes, int count)
      throws IOException {
    Source source = new Source("sample", kind.text(List.of(sizes.split(" ", 0)), 1));
    for (Dialect target : written()) {
      StringWriter converted = new StringWriter();
      Conversion.write(source, kind.dialect(), Map.of(), target, converted);

      assertThat(solutions(converted.toString())).as(target.name()).hasSize(count);
    }
  }
}
