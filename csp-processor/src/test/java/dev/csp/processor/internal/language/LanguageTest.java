package dev.csp.processor.internal.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.internal.run.Goal;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.testing.Sources;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "x = -7 div 2 § -3",
        "x = -7 mod 2 § -1",
        "x = 7 % -2 § 1",
        "x = 0 ^ 0 § 1",
        "x = 2 ^ -1 § 0",
        "x = -2 ^ 2 § -4",
        "x = 2 ^ 3 ^ 0 § 2",
        "x = 10 ^ 30 div 10 ^ 29 - 1 § 9",
        "not (6 div x != 3) § 0 2",
        "x in {1, 3..5} and x <> 4 § 1 3 5",
        "x > 0 -> x > 5 -> false; x > 3 § 4 5",
        "(x > 7) + (x > 8) = 1 § 8",
        "x - 9; x > 7 § 8",
        "x = sum([i * j | i in [1..2], j in [i..2] where j > 1]) § 6",
        "x = sum([i | i in [1..0]]); forall (i in [1..0]: false) § 0",
        "{ x = 1 } OR { x > 7; x < 9 } § 1 8",
        "x ≥ 8 AND x ≠ 9 § 8",
      })
  void constraintHasItsDocumentedMeaning(String constraint, String values) {
    String text = Sources.main("x : {-9..9};", constraint);
    List<List<Integer>> expected =
        Stream.of(values.split(" ", 0)).map(value -> List.of(Integer.valueOf(value))).toList();

    assertThat(Sources.solutions(Sources.compiled(text), Goal.ALL))
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(Sources.solutions(Sources.interpreted(text), Goal.ALL))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "alldiff(baord) § 4:9: error: unknown name 'baord'; did you mean 'board'?",
        "forall (i in [1..3]: board[i-1] = 1) § 4:22: error: index 0 is outside board[1..3] (i = 1)",
        "board[1] = 1 && board[2] = 1 § 4:14: error: unexpected '&&'; write 'and'",
        "1 < board[1] < 3 § 4:14: error: comparisons do not chain",
        "board[1, 2] = 1 § 4:1: error: 'board' has 1 dimension, not 2",
        "board = 1 § 4:1: error: expected a single value, but 'board' is an array",
        "board[1] = 1.5 § 4:12: error: unexpected '1.5'; all numbers are integers",
        "board[1 div 0] = 1 § error: division by zero",
      })
  void mistakeIsReportedAtItsPlace(String constraint, String message) {
    assertThatThrownBy(() -> Sources.check(Sources.main("board[1..3] : {1..3};", constraint)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyErrorOfAFileIsReported() {
    String text =
        "const K = Q;\n"
            + Sources.main("a[1..2] : {1..3};", "a[3] = 1;\nb = 2;\nalldif(a);\na[0] = 2");

    assertThatThrownBy(() -> Sources.check(text))
        .isInstanceOfSatisfying(
            BadInput.class,
            bad ->
                assertThat(bad.diagnostics())
                    .extracting(error -> error.position().line())
                    .containsExactly(1, 5, 6, 7, 8));
  }

  @Test
  void hiddenVariablesCannotBeNegated() {
    String text =
        "csp even(n) begin var h : {0..9}; constraint { n = 2 * h } end\n"
            + Sources.main("x : {0..9};", "not even(x)");

    assertThatThrownBy(() -> Sources.check(text))
        .hasMessageContaining("5:5: error: 'even' has variables of its own");
  }

  @Test
  void nestingPastTheLimitIsRefusedByName() {
    assertThatThrownBy(
            () ->
                Sources.check(
                    Sources.main("x : {0..1};", "(".repeat(5000) + "x" + ")".repeat(5000))))
        .hasMessageContaining("limit of 200");
  }
}
