package dev.csp.tools.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.testing.Models;
import dev.csp.tools.internal.compile.CacheFolder;
import dev.csp.tools.internal.run.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The README and the pages under docs, against the code that the build runs. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w*)\n(.*?)```");

  @TempDir Path folder;

  private static Stream<Path> pages() throws IOException {
    return Stream.concat(
        Stream.of(ROOT.resolve("README.md")),
        filesUnder("docs").filter(file -> file.toString().endsWith(".md")));
  }

  private static Stream<Path> filesUnder(String place) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(place))) {
      return files.filter(Files::isRegularFile).sorted().toList().stream();
    }
  }

  private static List<String> blocks(Path page, String... languages) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .results()
        .filter(block -> List.of(languages).contains(block.group(1)))
        .map(block -> block.group(2))
        .toList();
  }

  private static String squeezed(String text) {
    return text.replaceAll("\\s", "");
  }

  /** An empty line or three dots may stand for something that is left out. */
  @ParameterizedTest
  @MethodSource("pages")
  void snippetsAreTakenFromCodeThatIsBuilt(Path page) throws IOException {
    StringBuilder built = new StringBuilder();
    for (String place :
        List.of(
            "examples/src",
            "examples/pom.xml",
            "it/settings.xml",
            "benchmarks/classes/plans",
            "benchmarks/src/main/java/dev/csp/benchmarks/plans",
            "csp-processor/src/test/golden",
            "csp-tools/src/test/checkpoints",
            "csp-spark/src/test")) {
      for (Path file : filesUnder(place).toList()) {
        built.append(squeezed(Files.readString(file)));
      }
    }
    for (String block : blocks(page, "java", "xml", "csp", "checkpoint")) {
      assertThat(block.split("\n\n|\\.\\.\\.\n", 0))
          .allMatch(part -> built.indexOf(squeezed(part)) >= 0);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void wholeModelsHaveNoErrors(Path page) throws IOException {
    assertThat(blocks(page, "model")).allMatch(model -> Models.check(model).warnings().isEmpty());
  }

  /**
   * Files that a command writes go into a temporary folder, and installing is left to the scripts
   * in {@code it}.
   */
  @ParameterizedTest
  @MethodSource("pages")
  void commandsRun(Path page) throws IOException {
    for (String line :
        blocks(page, "sh").stream()
            .flatMap(String::lines)
            .filter(line -> line.startsWith("./csp ") && !line.contains("--install"))
            .toList()) {
      String[] arguments =
          Stream.of(line.replaceFirst(" +#.*", "").split(" +", 0))
              .skip(1)
              .map(
                  word ->
                      word.matches("(\\w+=)?examples/.*")
                          ? word.replaceFirst("examples/", ROOT + "/examples/")
                          : word.matches("\\w+\\.(html|checkpoint|csv)")
                              ? folder.resolve(word).toString()
                              : word)
              .toArray(String[]::new);
      StringWriter err = new StringWriter();
      Csp csp =
          new Csp(
              InputStream.nullInputStream(),
              new Streams(Writer.nullWriter(), new PrintWriter(err), false),
              new CacheFolder(folder.resolve("cache")));
      assertThat(csp.execute(arguments))
          .as("%s%n%s", line, err)
          .isIn(
              ExitStatus.ANSWER,
              line.contains("--time-limit") ? ExitStatus.LIMIT : ExitStatus.ANSWER);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    for (MatchResult link :
        Pattern.compile("]\\(([^)#\\s]*)#?([^)\\s]*)\\)")
            .matcher(BLOCK.matcher(Files.readString(page)).replaceAll("").replaceAll("`[^`]*`", ""))
            .results()
            .toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(Files.readString(target).toLowerCase(Locale.ROOT))
            .contains("# " + link.group(2).replace('-', ' ') + "\n");
      }
    }
  }
}
