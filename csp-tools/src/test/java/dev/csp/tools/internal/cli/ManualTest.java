package dev.csp.tools.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The README and the pages under docs, against the code that the build runs. */
class ManualTest extends Commands {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("(?s)```([\\w ]*)\n(.*?)```");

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

  private static String contentsOf(String... places) throws IOException {
    StringBuilder all = new StringBuilder();
    for (String place : places) {
      for (Path file : filesUnder(place).toList()) {
        all.append(Files.readString(file));
      }
    }
    return all.toString();
  }

  /** An empty line or three dots may stand for something that is left out. */
  private static void assertTakenFrom(String whole, List<String> blocks) {
    String squeezed = squeezed(whole);
    for (String block : blocks) {
      assertThat(block.split("\n\n|\\.\\.\\.\n", 0))
          .allMatch(part -> squeezed.contains(squeezed(part)));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyBlockIsOfAKindThatIsTested(Path page) throws IOException {
    assertThat(BLOCK.matcher(Files.readString(page)).results())
        .allMatch(
            block ->
                block
                    .group(1)
                    .matches(
                        "java|xml|csp|checkpoint|csv|groovy|lua|model|sh|text|json|json data|diagram"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void snippetsAreTakenFromCodeThatIsBuilt(Path page) throws IOException {
    assertTakenFrom(
        contentsOf(
            "examples/src",
            "examples/pom.xml",
            "it/settings.xml",
            "it/gradle",
            "editors/neovim",
            "csp-archetype/src",
            "benchmarks/classes/plans",
            "benchmarks/src/main/java/dev/csp/benchmarks/plans",
            "csp-processor/src/test/golden",
            "csp-tools/src/test/checkpoints",
            "csp-spark/src/test"),
        blocks(page, "java", "xml", "csp", "checkpoint", "csv", "groovy", "lua"));
  }

  @Test
  void publicTypesHaveExamplesAndThoseOfTheRuntimeAreRun() throws IOException {
    Pattern example = Pattern.compile("(?s)<pre>\\{@code(.*?)\\}</pre>");
    String tests = contentsOf("examples/src/test");
    for (String module : List.of("csp-annotations", "csp-runtime", "csp-spark", "csp-tools")) {
      for (Path file :
          filesUnder(module + "/src/main/java")
              .filter(file -> !file.toString().matches(".*(internal|-info).*"))
              .toList()) {
        String source = Files.readString(file);
        assertThat(source).as("%s", file).contains("<pre>");
        if (module.equals("csp-runtime")) {
          assertTakenFrom(
              tests,
              example
                  .matcher(source.replaceAll("(?m)^ *\\*", ""))
                  .results()
                  .map(code -> code.group(1))
                  .toList());
        }
      }
    }
  }

  /** Figures and shifts vary from run to run, so only the text around them is compared. */
  @Test
  void outputsAreThoseOfCommands() throws IOException {
    String examples = ROOT + "/examples/src/main/";
    String queens = examples + "csp/queens.csp";
    String printed =
        Stream.of(
                run("", "check", examples + "java/com/example/annotated/Deployment.java"),
                run("", "solve", queens, "--set=N=4", "--format=json"),
                run("", "solve", queens, "--set=N=4", "--trace"),
                run(
                    "",
                    "solve",
                    examples + "csp/ward.csp",
                    "--format=rows",
                    "--data=" + examples + "data/nurses.csv",
                    "--data=" + examples + "data/demand.csv"))
            .map(run -> run.out() + run.err())
            .collect(Collectors.joining());
    UnaryOperator<String> form =
        text ->
            text.replaceAll(
                "\\d+(\\.\\d+)?(E-\\d+)?|\\b(off|early|late)\\b|[\\w./]*Deployment[\\w.]*", "_");
    for (Path page : pages().toList()) {
      assertTakenFrom(
          form.apply(printed),
          blocks(page, "text", "json").stream()
              .flatMap(String::lines)
              .map(line -> form.apply(line + "\n"))
              .toList());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void dataFitTheWard(Path page) throws IOException {
    for (String data : blocks(page, "json data")) {
      Run check =
          run(
              "",
              "check",
              ROOT + "/examples/src/main/csp/ward.csp",
              "--data=" + file("data.json", data));
      assertThat(check.out() + check.err()).endsWith(" constraints\n");
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsOfOtherToolsStandInAScript(Path page) throws IOException {
    String scripts = contentsOf("it/manual", "it/release", "editors/test");
    assertThat(blocks(page, "sh").stream().flatMap(String::lines))
        .allMatch(line -> isOwnCommand(line) || scripts.contains(line));
  }

  private static boolean isOwnCommand(String line) {
    return line.startsWith("./csp ") && !line.contains("--install");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void wholeModelsHaveNoErrors(Path page) throws IOException {
    assertThat(blocks(page, "model")).allMatch(model -> Models.check(model).warnings().isEmpty());
  }

  /** Files that a command writes go into a temporary folder. */
  @ParameterizedTest
  @MethodSource("pages")
  void commandsRun(Path page) throws IOException {
    for (String line :
        blocks(page, "sh").stream()
            .flatMap(String::lines)
            .filter(ManualTest::isOwnCommand)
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
      Run run = run("", arguments);
      assertThat(run.status())
          .as("%s%n%s", line, run.err())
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
