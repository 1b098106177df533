package dev.csp.tools.internal.options;

import dev.csp.processor.internal.model.Schema;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.tools.internal.data.Input;
import dev.csp.tools.internal.data.ModelData;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give values to a model's parameters and constants. */
public final class DataOptions {
  /** Compiled only once there is an assignment, since it would add to the start of every run. */
  private static final class Patterns {
    private static final String NAME = "[\\p{L}_$][\\p{L}\\p{M}\\p{Nd}_$]*";

    /** A comma that starts another assignment, unlike those in a list. */
    private static final Pattern NEXT_ASSIGNMENT = Pattern.compile(",(?=\\s*" + NAME + "\\s*=)");

    private static final Pattern NAMED_FILE = Pattern.compile("(" + NAME + ")=(.+)");
  }

  /**
   * One argument of {@code --data}.
   *
   * @param name null unless the file is for one parameter
   */
  public record DataFile(@Nullable String name, Path path) {
    /** A file whose own name has an equals sign is that file. */
    public static DataFile of(String argument, Path folder) {
      Matcher named = Patterns.NAMED_FILE.matcher(argument);
      try {
        return (named.matches() && !new File(folder.toAbsolutePath().toFile(), argument).exists())
            ? new DataFile(named.group(1), folder.resolve(named.group(2)))
            : new DataFile(null, folder.resolve(argument));
      } catch (InvalidPathException e) {
        throw new BadInput(argument, "this is no name of a file: " + e.getReason());
      }
    }

    public String argument() {
      return name == null ? path.toString() : name + "=" + path;
    }
  }

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "A value for a param or const, such as N=12 or price=[4,9,5]. Overrides --data.")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "[NAME=]FILE",
      description =
          "A JSON object or a CSV table with values for params and consts; with a name, the values of that one. May be repeated.")
  List<String> files = new ArrayList<>();

  /** Each {@code NAME=VALUE} as it was written. */
  public List<String> assignments() {
    return assignments.stream()
        .flatMap(each -> Patterns.NEXT_ASSIGNMENT.splitAsStream(each))
        .toList();
  }

  public List<DataFile> files() {
    return files.stream().map(argument -> DataFile.of(argument, Path.of(""))).toList();
  }

  public List<Path> paths() {
    return files().stream().map(DataFile::path).toList();
  }

  /**
   * The files, and then the assignments.
   *
   * @throws BadInput if one cannot be read
   */
  public List<Input> inputs() {
    List<Input> inputs = new ArrayList<>();
    files().forEach(file -> inputs.add(Input.file(file.name, file.path)));
    for (String assignment : assignments()) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
        throw new BadInput("--set", "expected NAME=VALUE, but found '" + assignment + "'");
      }
      inputs.add(Input.assignment(sides[0].strip(), sides[1].strip()));
    }
    return inputs;
  }

  /**
   * The values for a model file, by name. The schema is asked for only if there are any.
   *
   * @throws BadInput if they cannot be read, or do not fit it
   */
  public Map<String, Object> bind(Supplier<Schema> schema, Consumer<String> warnings) {
    List<Input> inputs = inputs();
    return inputs.isEmpty() ? Map.of() : ModelData.bind(inputs, schema.get(), warnings);
  }
}
