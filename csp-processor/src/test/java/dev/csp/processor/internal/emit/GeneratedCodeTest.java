package dev.csp.processor.internal.emit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.csp.internal.base.Deadline;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.annotated.CspProcessor;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Source;
import dev.csp.processor.internal.testing.Sources;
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

  /** Presolve finds a packing only in sums whose tests it can see. */
  @Test
  void weightedTestStaysATerm() {
    String text =
        """
        const size[1..3] = [4, 9, 5];
        csp main() begin
          var bin[1..3] : {1..2};
          constraint { sum([size[i] * (bin[i] = 1) | i in [1..3]]) <= 9 }
        end
        """;

    String generated =
        CheckedModel.of(new Source("bins.csp", text), Map.of(), Deadline.endless())
            .generate("com.example", "BinsSolver");

    assertThat(generated).contains(".times(").doesNotContain("SHAPE");
  }

  @Test
  void annotatedExampleGeneratesItsGoldenFile() throws IOException {
    String queens =
        Files.readString(Path.of("../examples/src/main/java/com/example/annotated/Queens.java"));

    Compilation compilation =
        Compiler.javac()
            .withProcessors(new CspProcessor())
            .compile(JavaFileObjects.forSourceString("com.example.annotated.Queens", queens));

    assertGolden(
        "AnnotatedQueensSolver",
        compilation.generatedSourceFiles().get(0).getCharContent(false).toString());
  }

  private static void assertGolden(String className, String generated) throws IOException {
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
            + Sources.main(
                "int, my_x, myX, toString, _, java : {class..threads}; network : String; größe : Solution;",
                "int * my_x * myX < Class; network != null");
    Class<?> solution =
        Sources.classesOf(Sources.check(text)).loadClass("test.TestSolver$Solution");

    assertThat(Stream.of(solution.getDeclaredMethods()).map(method -> method.getName()))
        .contains("int_", "myX", "myX_", "toString_", "network", "größe");
    assertThat(Sources.count(Sources.compiled(text))).isEqualTo(4 * 8 * 2 * 2);
  }

  @Test
  void fileNameStaysText() {
    Source source =
        new Source(
            "a*\\u002f \"$L\n@x.csp", Sources.main("x, y : {1..3};", "x * y = 3 # */ \\u000a"));
    CheckedModel model = CheckedModel.of(source, Map.of(), Deadline.endless());

    assertThat(Sources.definitionIn(Sources.classesOf(model)).source()).isEqualTo(source.name());
  }
}
