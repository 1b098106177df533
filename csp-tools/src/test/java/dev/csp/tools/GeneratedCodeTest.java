package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Deadline;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.emit.Names;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Source;
import dev.csp.testing.Models;
import dev.csp.tools.internal.compile.Javac;
import dev.csp.tools.internal.compile.MemoryClassLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedCodeTest {
  private static final Path GOLDEN = Path.of("src/test/golden");

  /** {@code -Dcsp.rewriteGolden} replaces the expected files. */
  @ParameterizedTest
  @ValueSource(strings = {"queens", "australia"})
  void exampleGeneratesItsGoldenFile(String name) throws IOException {
    Source source = Decoding.read(Path.of("../examples/src/main/csp", name + ".csp"));
    String className = Names.solverClass(source.fileName());
    String generated =
        CheckedModel.of(source, Map.of(), Deadline.endless()).generate("com.example", className);

    assertGolden(className, generated);
  }

  static void assertGolden(String className, String generated) throws IOException {
    Path golden = GOLDEN.resolve(className + ".java.txt");
    if (System.getProperty("csp.rewriteGolden") != null) {
      Files.writeString(golden, generated);
    }

    assertThat(generated).isEqualTo(Files.readString(golden));
  }

  @Test
  void keywordsAndCollidingNamesGetAccessors() throws Exception {
    String text =
        "param class = 1; param threads = 2; param Class = 3; param hash_code = 1;\n"
            + "type String = {null, new, New}; Solution = {é, É};\n"
            + Models.main(
                "int, my_x, myX, toString, _, java : {class..threads}; network : String; größe : Solution;",
                "int * my_x * myX < Class; network != null");
    Class<?> solution = Models.classesOf(text).loadClass("test.TestSolver$Solution");

    assertThat(Stream.of(solution.getDeclaredMethods()).map(method -> method.getName()))
        .contains("int_", "myX", "myX_", "toString_", "network", "größe");
    assertThat(Models.count(Models.compiled(text), Models.settings())).isEqualTo(4 * 8 * 2 * 2);
  }

  @Test
  void fileNameStaysText() {
    Source source =
        new Source(
            "a*\\u002f \"$L\n@x.csp", Models.main("x, y : {1..3};", "x * y = 3 # */ \\u000a"));
    String java =
        CheckedModel.of(source, Map.of(), Deadline.endless()).generate("test", "TestSolver");

    assertThat(
            new MemoryClassLoader(Javac.compile("test.TestSolver", java, "-Xlint:all", "-Werror"))
                .definitionOf("test.TestSolver")
                .source())
        .isEqualTo(source.name());
  }
}
