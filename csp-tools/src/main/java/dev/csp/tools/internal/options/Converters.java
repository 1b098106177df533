package dev.csp.tools.internal.options;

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
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/**
 * Teaches picocli the {@link OptionValues}. Its classes are too old for the class archive, so those
 * are kept free of it.
 */
public final class Converters {
  private Converters() {}

  /** Teaches a command and its subcommands the spellings of times and of choices. */
  public static CommandLine register(CommandLine command) {
    return command
        .setExpandAtFiles(false)
        .registerConverter(Duration.class, text -> convert(OptionValues::time, text))
        .registerConverter(Dialect.class, of(Dialect.class))
        .registerConverter(Engine.class, of(Engine.class))
        .registerConverter(Preprocess.class, of(Preprocess.class))
        .registerConverter(ArcAlgorithm.class, of(ArcAlgorithm.class))
        .registerConverter(ValueOrder.class, of(ValueOrder.class))
        .registerConverter(Branching.class, of(Branching.class))
        .registerConverter(Format.class, of(Format.class))
        .registerConverter(Propagation.class, of(Propagation.class))
        .registerConverter(VariableOrder.class, of(VariableOrder.class));
  }

  /** The converter for the constants of an enum. */
  public static <E extends Enum<E>> ITypeConverter<E> of(Class<E> type) {
    return text -> convert(spelling -> OptionValues.choice(type, spelling), text);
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

  private static <T> T convert(Function<String, T> reader, String text) {
    try {
      return reader.apply(text);
    } catch (IllegalArgumentException mistake) {
      throw new TypeConversionException(mistake.getMessage());
    }
  }

  static final class SolutionLimit implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return Converters.convert(OptionValues::solutionLimit, text);
    }
  }

  static final class Part implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return Converters.convert(OptionValues::part, text);
    }
  }

  static final class ThreadCount implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return Converters.convert(OptionValues::threadCount, text);
    }
  }
}
