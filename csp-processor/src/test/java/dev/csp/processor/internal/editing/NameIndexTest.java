package dev.csp.processor.internal.editing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Deadline;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.language.Functions;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NameIndexTest {
  private static final List<String> KEYS =
      List.of("(", ")", "[", "]", "{", "}", ";", ":", ",", "=", " x", " if ", " end ", "..", "\n");

  private static Stream<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../examples/src/main/csp"))) {
      return files.sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyNameIsDeclaredOrBuiltIn(Path file) throws IOException {
    Source source = new Source("model", Files.readString(file));
    NameIndex index = NameIndex.of(source);
    assertThat(index.names())
        .filteredOn(name -> name.declaration() == null)
        .extracting(Name::text)
        .allMatch(
            text ->
                Functions.signatures().containsKey(text)
                    || text.matches("all|single|boolean|true|false"));
    assertThat(index.declarations())
        .filteredOn(declaration -> !declaration.name().equals("main"))
        .isNotEmpty()
        .allMatch(declaration -> Renaming.objection(source, index, declaration, "fresh").isEmpty());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void namesAreKnownWhileTheFileIsTyped(Path file) throws IOException {
    String text = Files.readString(file);
    for (int length = text.indexOf("begin"); length < text.length(); length += 3) {
      assertThat(namesAfterAllQuestions(text.substring(0, length)))
          .as(text.substring(0, length))
          .contains("main");
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void strayKeysLeaveTheNames(Path file) throws IOException {
    String text = Files.readString(file);
    int constraints = text.indexOf("constraint {") + "constraint {".length();
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      int at = random.nextInt(text.length() - 3);
      String typed =
          text.substring(0, at)
              + KEYS.get(random.nextInt(KEYS.size()))
              + text.substring(at + random.nextInt(3));
      List<String> names = namesAfterAllQuestions(typed);
      assertThat(at < constraints || names.contains("main")).as(typed).isTrue();
    }
  }

  private static List<String> namesAfterAllQuestions(String text) {
    Source source = new Source("model", text);
    NameIndex index = NameIndex.of(source);
    List<Diagnostic> problems = Problems.of(source, index, Deadline.endless());
    try {
      assertThat(problems)
          .isEqualTo(CheckedModel.of(source, Map.of(), Deadline.endless()).warnings());
    } catch (BadInput bad) {
      assertThat(problems).as(text).containsAll(bad.diagnostics());
    }
    for (Declaration declaration : index.declarations()) {
      assertThat(declaration.written() + index.describe(declaration)).doesNotContain("\n");
      assertThat(declaration.extent().touches(declaration.place().end())).isTrue();
      assertThat(index.visibleAt(declaration.place().start())).isNotEmpty();
    }
    return index.declarations().stream().map(Declaration::name).toList();
  }
}
