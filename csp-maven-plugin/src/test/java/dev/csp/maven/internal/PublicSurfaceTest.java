package dev.csp.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.SolverBuilder;
import dev.csp.tools.internal.cli.Csp;
import dev.csp.tools.internal.compile.CacheFolder;
import dev.csp.tools.internal.options.OptionValues;
import dev.csp.tools.internal.run.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/**
 * The files in {@code api} list what users may rely on. A line that goes away breaks their
 * programs, and must come back. A new one is added on purpose, with {@code -Dcsp.extendApi}.
 */
class PublicSurfaceTest {

  /** These say how a result is shown, or where the model and its data come from. */
  private static final Set<String> NOT_IN_THE_BUILDER =
      Set.of(
          "count",
          "set",
          "data",
          "dialect",
          "format",
          "output",
          "stats",
          "trace",
          "report",
          "onlyBest",
          "start",
          "gap",
          "patience",
          "help",
          "version");

  private static Map<String, CommandLine> commands() {
    Streams nowhere = new Streams(Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false);
    return new Csp(InputStream.nullInputStream(), nowhere, CacheFolder.ofUser())
        .commands()
        .getSubcommands();
  }

  private static void assertListed(String file, Stream<String> surface) throws IOException {
    Path path = Path.of("../api", file);
    Set<String> present = surface.collect(Collectors.toCollection(TreeSet::new));
    assertThat(present).as("the released names in " + file).containsAll(Files.readAllLines(path));
    if (Boolean.getBoolean("csp.extendApi")) {
      Files.writeString(path, String.join("\n", present) + "\n");
    }
    assertThat(Files.readAllLines(path))
        .as(file + ", which -Dcsp.extendApi extends")
        .containsAll(present);
  }

  @Test
  void commandsAndFlagsStayAndAreDescribed() throws IOException {
    Map<String, CommandLine> commands = commands();
    commands
        .values()
        .forEach(
            command ->
                assertThat(command.getCommandSpec().args())
                    .allMatch(argument -> argument.description().length > 0));
    assertListed(
        "command-line.txt",
        commands.keySet().stream()
            .flatMap(
                name ->
                    commands.get(name).getCommandSpec().options().stream()
                        .flatMap(option -> flags(name, option))));
  }

  /** A flag, and the flag with each of its choices. */
  private static Stream<String> flags(String command, CommandLine.Model.OptionSpec option) {
    String flag = command + " " + option.longestName();
    return Stream.concat(
        Stream.of(flag),
        option.type().isEnum()
            ? Stream.of(option.type().getEnumConstants())
                .map(choice -> flag + " " + OptionValues.spelling((Enum<?>) choice))
            : Stream.empty());
  }

  @Test
  void goalsAndTheirParametersStayAndAreDescribed() throws Exception {
    assertListed("maven.txt", parameters().stream());
  }

  /** Each as its goal, its name and its property. */
  private static List<String> parameters() throws Exception {
    List<String> surface = new ArrayList<>();
    for (Xpp3Dom goal : goals()) {
      String name = goal.getChild("goal").getValue();
      for (Xpp3Dom parameter : goal.getChild("parameters").getChildren()) {
        if (parameter.getChild("editable").getValue().equals("true")) {
          assertThat(parameter.getChild("description").getValue())
              .as(name + " " + parameter)
              .isNotBlank();
          Xpp3Dom setting =
              goal.getChild("configuration").getChild(parameter.getChild("name").getValue());
          surface.add(
              name
                  + " "
                  + parameter.getChild("name").getValue()
                  + ((setting == null || setting.getValue() == null)
                      ? ""
                      : " " + setting.getValue()));
        }
      }
    }
    return surface;
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "compare", "explain", "check"})
  void eachOptionHasTheSameNameInMavenAndInTheBuilder(String command) throws Exception {
    List<String> properties = parameters();
    for (CommandLine.Model.OptionSpec option : commands().get(command).getCommandSpec().options()) {
      String name =
          Pattern.compile("-(.)")
              .matcher(option.longestName().substring(2))
              .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
      if (!option.usageHelp() && !option.versionHelp()) {
        assertThat(properties)
            .as(name)
            .anyMatch(
                line -> line.startsWith(command + " ") && line.endsWith("${csp." + name + "}"));
      }
      if (command.equals("solve") && !NOT_IN_THE_BUILDER.contains(name)) {
        assertThat(SolverBuilder.class.getMethods())
            .as(name)
            .anyMatch(method -> method.getName().equals(name));
      }
    }
  }

  private static Xpp3Dom[] goals() throws Exception {
    try (Reader in = Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
      return Xpp3DomBuilder.build(in).getChild("mojos").getChildren();
    }
  }
}
