package dev.csp.tools.internal.options;

import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Source;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The options that give values to a model's parameters and constants. */
public final class DataOptions {
  /** Compiled only once there is an assignment, since they would add to the start of every run. */
  private static final class Patterns {
    /** A comma that starts another assignment, unlike those in a list. */
    private static final Pattern NEXT_ASSIGNMENT =
        Pattern.compile(",(?=\\s*[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*\\s*=)");

    private static final Pattern BARE_LABEL =
        Pattern.compile("(?<=[\\[,])\\s*+(?!(?:true|false)\\b)([\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*)");
  }

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "A value for a param or const, such as N=12 or price=[4,9,5]. Overrides --data.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "FILE.json",
      description = "A JSON object with values for params and consts.")
  private List<Path> files = new ArrayList<>();

  /** Each {@code NAME=VALUE} as it was written. */
  public List<String> assignments() {
    return assignments.stream()
        .flatMap(each -> Patterns.NEXT_ASSIGNMENT.splitAsStream(each))
        .toList();
  }

  public List<Path> files() {
    return files;
  }

  /**
   * The values by name. A later one replaces an earlier one.
   *
   * @throws BadInput if a file or an assignment cannot be read
   */
  public Map<String, Object> read() {
    Map<String, Object> values = new LinkedHashMap<>();
    files.forEach(file -> values.putAll(DataFile.members(Decoding.read(file))));
    for (String assignment : assignments()) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
        throw new BadInput("--set", "expected NAME=VALUE, but found '" + assignment + "'");
      }
      values.put(sides[0].strip(), value(sides[1].strip()));
    }
    return values;
  }

  private static Object value(String text) {
    if (text.startsWith("[")) {
      return DataFile.value(
          new Source("--set", Patterns.BARE_LABEL.matcher(text).replaceAll("\"$1\"")));
    }
    if (text.matches("[+-]?[0-9]+")) {
      return DataFile.number(new BigInteger(text));
    }
    return text.equals("true") || text.equals("false") ? (Object) Boolean.valueOf(text) : text;
  }
}
