package dev.csp.tools.internal.options;

import dev.csp.internal.model.Definition;
import dev.csp.options.ArcAlgorithm;
import dev.csp.options.Branching;
import dev.csp.options.Engine;
import dev.csp.options.Preprocess;
import dev.csp.options.Propagation;
import dev.csp.options.ValueOrder;
import dev.csp.options.VariableOrder;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Dialect;
import dev.csp.tools.internal.output.Format;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and says what was expected in place of a bad one. */
public final class OptionValues {
  private static final Pattern TIME = Pattern.compile("([0-9]+(?:\\.[0-9]+)?) ?(ms|s|m|h|)");

  private OptionValues() {}

  /** Teaches a command and its subcommands the spellings of times and of choices. */
  public static CommandLine register(CommandLine command) {
    return command
        .setExpandAtFiles(false)
        .registerConverter(Duration.class, OptionValues::time)
        .registerConverter(Dialect.class, text -> choice(Dialect.class, text))
        .registerConverter(Engine.class, text -> choice(Engine.class, text))
        .registerConverter(Preprocess.class, text -> choice(Preprocess.class, text))
        .registerConverter(ArcAlgorithm.class, text -> choice(ArcAlgorithm.class, text))
        .registerConverter(ValueOrder.class, text -> choice(ValueOrder.class, text))
        .registerConverter(Branching.class, text -> choice(Branching.class, text))
        .registerConverter(Format.class, text -> choice(Format.class, text))
        .registerConverter(Propagation.class, text -> choice(Propagation.class, text))
        .registerConverter(VariableOrder.class, text -> choice(VariableOrder.class, text));
  }

  /**
   * Fills in options as the command line would.
   *
   * @throws BadInput for one that is unknown or has a bad value
   */
  public static <T> T parse(T options, List<String> arguments) {
    try {
      register(new CommandLine(options)).parseArgs(arguments.toArray(String[]::new));
    } catch (ParameterException e) {
      throw new BadInput("csp", String.valueOf(e.getMessage()));
    }
    return options;
  }

  /** A number without a unit means seconds. */
  static Duration time(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw unexpected("a time such as 250ms, 30s, 5m or 2h", text);
    }
    double unit =
        switch (time.group(2)) {
          case "ms" -> 1e6;
          case "m" -> 60e9;
          case "h" -> 3600e9;
          default -> 1e9;
        };
    return Duration.ofNanos(Math.round(Double.parseDouble(time.group(1)) * unit));
  }

  /** A constant in lower case, with hyphens. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace("_then_", "+").replace('_', '-');
  }

  /** The constant with a {@link #spelling}. */
  public static <E extends Enum<E>> E choice(Class<E> type, String text) {
    List<String> spellings = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      String spelling = spelling(constant);
      if (spelling.equalsIgnoreCase(text.replace('_', '-'))) {
        return constant;
      }
      spellings.add(spelling);
    }
    throw unexpected("one of " + String.join(", ", spellings), text);
  }

  private static TypeConversionException unexpected(String expected, String text) {
    return new TypeConversionException("expected " + expected + ", but found '" + text + "'");
  }

  /** {@code all}, or a number from 1 on. */
  static final class SolutionLimit implements CommandLine.ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      if (text.equalsIgnoreCase("all") || text.equalsIgnoreCase("single")) {
        return text.equalsIgnoreCase("all") ? Definition.ALL_SOLUTIONS : 1;
      }
      if (!text.matches("0*[1-9][0-9]{0,17}")) {
        throw unexpected("'all' or a number from 1 on", text);
      }
      return Long.valueOf(text);
    }
  }

  /** A part of a whole, as in {@code 0.01} or {@code 1%}. */
  static final class Part implements CommandLine.ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      if (!text.matches("[0-9]+(\\.[0-9]+)? ?%?")) {
        throw unexpected("a part such as 1% or 0.01", text);
      }
      return text.endsWith("%")
          ? Double.parseDouble(text.replace("%", "")) / 100
          : Double.parseDouble(text);
    }
  }

  /** A number of threads that a machine can start. */
  static final class ThreadCount implements CommandLine.ITypeConverter<Integer> {
    /** More threads than any one machine has cores. */
    private static final int MAX = 4096;

    @Override
    public Integer convert(String text) {
      if (!text.matches("[1-9][0-9]{0,3}") || Integer.parseInt(text) > MAX) {
        throw unexpected("a number from 1 to " + MAX, text);
      }
      return Integer.valueOf(text);
    }
  }
}
