package dev.csp.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs other programs. */
final class Programs {
  /** The exit status of our command line when the time is up. */
  private static final int STOPPED_AT_LIMIT = 3;

  private Programs() {}

  static boolean isInstalled(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, 0))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  /** What a main class of this module prints in a JVM of its own. */
  static String outputOfJava(Class<?> main, String... arguments) {
    return outputOfJava(List.of(), main, arguments);
  }

  static String outputOfJava(List<String> options, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return output(command.toArray(String[]::new));
  }

  /** The output goes through a file, so that reading it takes no core from the program. */
  static String output(String... command) {
    try {
      Path file = Files.createTempFile(Path.of("target"), "output", ".txt");
      int status =
          new ProcessBuilder(command)
              .redirectOutput(file.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start()
              .waitFor();
      String output = Files.readString(file);
      Files.delete(file);
      if (status != 0 && !(status == STOPPED_AT_LIMIT && command[0].endsWith("csp"))) {
        throw new IllegalStateException(command[0] + " ended with status " + status);
      }
      return output;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The group of a pattern's last match. */
  static String last(String text, String pattern, String otherwise) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .reduce(otherwise, (earlier, later) -> later);
  }
}
