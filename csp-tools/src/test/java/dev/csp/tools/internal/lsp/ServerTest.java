package dev.csp.tools.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ServerTest {
  private static final String MODEL =
      """
      param N = 4; param load[nurse];
      const K = N + 1;
      type colour = {red, green}; nurse;
      csp rising(v[1..2] : {0..9}) begin
        constraint { v[1] < v[2] }
      end
      csp main() begin
        var row[1..N] : {1..K}; wall : colour;
        constraint {
          forall (i in [1..N]: row[i] != i); # row
          sum([row[i] | i in [2..N]]) > K;
          rising(row[1..2]);
          wall != red;
          lexless(row, [K, K]);
        }
      end
      """;

  private static List<String> each(JsonElement list, String key) {
    return list.getAsJsonArray().asList().stream()
        .map(item -> item.getAsJsonObject().get(key).getAsString())
        .toList();
  }

  private static List<String> places(Editor editor, String method, String cursor)
      throws IOException {
    return editor
        .ask(method, cursor, Map.of("context", Map.of("includeDeclaration", true)))
        .getAsJsonArray()
        .asList()
        .stream()
        .map(editor::marked)
        .toList();
  }

  private static String renamed(Editor editor, String cursor, String name) throws IOException {
    JsonObject answer = editor.ask("rename", cursor, Map.of("newName", name)).getAsJsonObject();
    return answer.has("message")
        ? answer.get("message").getAsString()
        : editor.edited(answer.getAsJsonObject("changes").getAsJsonArray(Editor.URI).asList());
  }

  @Test
  void problemsFollowTheEdits() throws IOException {
    try (Editor editor = new Editor(MODEL)) {
      assertThat(editor.problems()).isEmpty();
      editor.replace("wall != red", "wal != red");
      assertThat(editor.problems())
          .containsExactly("1 13:wal unknown name 'wal'; did you mean 'wall'?");
      editor.replace("wal != red", "wall != red");
      editor.replace("rising(row[1..2]);", "");
      assertThat(editor.problems())
          .containsExactly("2 4:rising main never calls 'rising', so it has no effect");
      editor.notify("textDocument/didClose", Map.of("textDocument", Map.of("uri", Editor.URI)));
      assertThat(editor.problems()).isEmpty();
    }
  }

  @Test
  void syntaxErrorHidesNoOtherError() throws IOException {
    try (Editor editor = new Editor(MODEL.replace("!= i)", "!= )").replace("!= red", "!= rad"))) {
      assertThat(editor.problems())
          .containsExactly(
              "1 10:) unexpected ')'; expected an expression",
              "1 13:rad unknown name 'rad'; did you mean 'red'?");
    }
  }

  @Test
  void faultAtTheEndOfALongLoopIsFound() throws IOException {
    try (Editor editor =
        new Editor(
            "csp main() begin var x[1..999] : {0..1}; constraint {\n"
                + "forall (i in [1..1000], j in [1..500]: x[i] <= x[j]) } end")) {
      List<String> problems = editor.problems();
      assertThat(problems.isEmpty() ? editor.problems() : problems)
          .singleElement()
          .asString()
          .contains("1 2:x", "i = 1000");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      r@ow[i] != i | var row[1..N] : {1..K}   | array [1..4] of integer in {1..5}
      [1..@N]: row | param N = 4              | integer, by default 4
      > K@;        | const K = N + 1          | integer = 5
      @wall !=     | var wall : colour        | colour in {red, green}
      != @red      | red in {red, green}      | colour
      != @i)       | i in [1..N]              | integer
      @load        | param load[nurse]        | array [nurse] of integer
      [@nurse]     | type nurse               | an enumeration whose values come with the data
      @v[2]        | v[1..2] : {0..9}         | integer
      @rising(row  | csp rising(v[1..2] : {0..9}) |
      @lexless     | lexless(first : list, second : list) : boolean |
      """)
  void hoverGivesTypeAndRange(String cursor, String written, String values) throws IOException {
    try (Editor editor = new Editor(MODEL)) {
      assertThat(
              editor
                  .ask("hover", cursor, Map.of())
                  .getAsJsonObject()
                  .getAsJsonObject("contents")
                  .get("value")
                  .getAsString())
          .isEqualTo("```csp\n" + written + (values == null ? "" : "\n# " + values) + "\n```");
    }
  }

  @Test
  void namesLeadToTheirOwnDeclarations() throws IOException {
    try (Editor editor = new Editor(MODEL)) {
      assertThat(places(editor, "definition", "@rising(row")).containsExactly("4:rising");
      assertThat(places(editor, "definition", "!= @red")).containsExactly("3:red");
      assertThat(places(editor, "references", "!= @i)")).containsExactly("10:i", "10:i", "10:i");
      assertThat(places(editor, "references", "var @row"))
          .containsExactly("8:row", "10:row", "11:row", "12:row", "14:row");
      assertThat(places(editor, "definition", "# r@ow")).isEmpty();
      assertThat(editor.ask("hover", "@forall", Map.of()).isJsonNull()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void placesHoldWithTabsLineEndsAndWideCharacters(String lineEnd) throws IOException {
    String text =
        "\uFEFFconst 𝑛 = 3; m = 𝑛; # 🙂\ncsp main() begin\n\tvar 𝑥𝑦, z : {1..m};\n\tconstraint {\t𝑥𝑦 ≠ z; 𝑥𝑦 + 𝑤 > z }\nend"
            .replace("\n", lineEnd);
    try (Editor editor = new Editor(text)) {
      assertThat(editor.problems()).singleElement().asString().startsWith("1 4:𝑤 unknown name");
      assertThat(places(editor, "references", "> @z")).containsExactly("3:z", "4:z", "4:z");
      assertThat(places(editor, "definition", "..@m")).containsExactly("1:m");
      assertThat(renamed(editor, "𝑥@𝑦 +", "a")).isEqualTo(text.replace("𝑥𝑦", "a"));
      editor.replace("𝑤", "𝑛");
      assertThat(editor.problems()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      != @i)    | row    | 'row' already has a meaning where 'i' is in use
      const @K  | N      | 'N' already has a meaning where 'K' is in use
      @rising(v | sum    | 'sum' already has a meaning where 'rising' is in use
      @wall !=  | forall | 'forall' is a keyword
      @wall !=  | 2nd    | '2nd' is no name
      @main     | start  | solving starts at 'main'
      @sum      | total  | there is no name here
      """)
  void renameThatWouldChangeTheMeaningIsRefused(String cursor, String name, String reason)
      throws IOException {
    try (Editor editor = new Editor(MODEL)) {
      assertThat(renamed(editor, cursor, name)).startsWith(reason);
    }
  }

  @Test
  void renameLeavesCommentsAndNamesakes() throws IOException {
    try (Editor editor = new Editor(MODEL)) {
      assertThat(renamed(editor, "[@i] |", "j")).isEqualTo(MODEL.replace("[i] | i", "[j] | j"));
      assertThat(renamed(editor, "var @row", "q")).isEqualTo(MODEL.replaceAll("(?<!# )row", "q"));
      editor.replace("wall != red", "wall != != red");
      assertThat(renamed(editor, "var @row", "q")).contains("syntax error");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"row[i] != @)", "row[@)", "abs(row[i] - @))", "if @)", "ro@ + * 2)"})
  void completionKnowsTheScopeOfAnUnfinishedStatement(String typed) throws IOException {
    try (Editor editor = new Editor(MODEL.replace("row[i] != i)", typed.replace("@", "")))) {
      assertThat(each(editor.ask("completion", ": " + typed, Map.of()), "label"))
          .contains("i", "row", "N", "red", "rising", "cumulative", "forall")
          .doesNotContain("v");
      assertThat(each(editor.ask("completion", "wall != @", Map.of()), "label"))
          .contains("wall")
          .doesNotContain("i");
      assertThat(each(editor.ask("completion", "# r@ow", Map.of()), "label")).isEmpty();
    }
  }

  @Test
  void outlineNestsLabelsAndVariables() throws IOException {
    try (Editor editor = new Editor(MODEL)) {
      JsonElement outline = editor.ask("documentSymbol", "@", Map.of());
      assertThat(each(outline, "name"))
          .containsExactly("N", "load", "K", "colour", "nurse", "rising", "main");
      assertThat(
              outline.getAsJsonArray().asList().stream()
                  .flatMap(
                      symbol -> each(symbol.getAsJsonObject().get("children"), "name").stream()))
          .containsExactly("red", "green", "v", "row", "wall");
    }
  }

  @Test
  void exitTellsWhetherAShutdownCameFirst() throws IOException {
    try (Editor orderly = new Editor("");
        Editor abrupt = new Editor("")) {
      orderly.request("shutdown", Map.of());
      orderly.notify("exit", Map.of());
      abrupt.notify("exit", Map.of());
      assertThat(orderly.serverEnd.join()).isTrue();
      assertThat(abrupt.serverEnd.join()).isFalse();
    }
  }
}
