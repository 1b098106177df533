package dev.csp.processor.internal.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.internal.base.Deadline;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Source;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedDataLanguageTest {
  private static final String TYPES =
      "type day; type shift = {off, early, late}; type rare = {off, late}; param away[day] : set of shift;\n";

  private static CheckedModel check(String declarations, String constraints) {
    String text =
        TYPES
            + declarations
            + "\ncsp main() begin var s[day] : shift; x : {0..3};\nconstraint {\n"
            + constraints
            + "\n} end";
    return CheckedModel.of(
        new Source("test.csp", text),
        Map.of("day", List.of("Mon", "Tue"), "away", List.of(List.of(), List.of("late"))),
        Deadline.endless());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "`` § s[1] = off § 5:3: error: expected a value of 'day' as an index of 's', but '1' is a number",
        "`` § forall (d in day: s[next(d)] = off) § the last value of 'day' has no next (d = Tue)",
        "`` § x = next(x) § next takes a value of an enumeration",
        "`` § x = size(s) § size takes a type or a set",
        "`` § if x > 1 then 2 § needs an 'else'",
        "`` § x = if x > 1 then off else 2 § does not go with",
        "`` § if x > 1 x = 2 § expected an operator or 'then'",
        "`` § forall (e in away[if x > 1 then first(day) else last(day)]: x = 1) § must be known before the search",
        "`` § off in away § only one can be taken at a time",
        "param p[rare]; § x = 1 § may have gaps",
        "const c : set of day; § x = 1 § declared as a type",
        "param p[day] : shift default 1; § x = 1 § does not go with",
        "param p[day] : {1..3} default 0; § x = 1 § the default of p[day] is not among its values",
      })
  void mistakeIsNamed(String declarations, String constraints, String message) {
    assertThatThrownBy(() -> check(declarations, constraints))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "const if = 1; then = 2; else = 3; § if if = 1 then x = then else x = else; x != if - 1",
        "const then = 1; § forall (i in [1]: x > 0) then < x",
        "type set = {first, next}; param of : set default next; default[day] : set of set default {}; § of != first or x > size(default[first(day)])",
        "csp exists(a) begin constraint { a } end § exists(x in {1, 2}); exists (size in day: s[size] = last(shift))",
        "const c = if 1 < 2 then 2 > 1 else 1 > 2; § IF c THEN forall (d in day: s[d] > off) ELSE { x = 1 } OR { x = 2 }",
        "param weekend : set of day default day; § forall (d in weekend, e in [d..last(day)]: s[d] <= s[e]); alldiff(s[day])",
      })
  void newWordsAreKeywordsOnlyWhereANameCannotStand(String declarations, String constraints) {
    assertThat(check(declarations, constraints).size().constraints()).isPositive();
  }

  @Test
  void comparisonAfterElseThatLooksLikeOneOfTheWholeGetsAWarning() {
    assertThat(check("", "if x > 1 then 2 else 3 <= x").warnings())
        .singleElement()
        .asString()
        .contains("put that in parentheses");
  }

  @Test
  void longChainOfConditionsIsRefusedAsNesting() {
    assertThatThrownBy(() -> check("", "x = " + "if x = 1 then 1 else ".repeat(5000) + "0"))
        .hasMessageContaining("nested deeper");
  }
}
