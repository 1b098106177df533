package dev.csp.tools.internal.data;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Spelling;
import dev.csp.processor.internal.source.BadInput;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads a cell as a number, a truth, a text, an enum constant, a date or any class that parses
 * itself.
 */
final class JavaScalars {
  private static final List<String> FACTORIES = List.of("parse", "of", "valueOf", "fromString");

  /** Only ISO 8601 is read, since 01/02 is another day in another country. */
  private static final Map<Class<?>, String> EXAMPLES =
      Map.of(
          LocalDate.class, "a date such as 2027-03-31",
          LocalTime.class, "a time such as 08:30",
          LocalDateTime.class, "a date and a time such as 2027-03-31 08:30",
          Duration.class, "a duration such as 1h30m or PT1H30M");

  /** With fewer letters, Tuesday and Thursday or June and July could be confused. */
  private static final int MIN_ABBREVIATION = 3;

  private static final ClassValue<Optional<Method>> FACTORY =
      new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
          return factoryOf(type);
        }
      };

  private JavaScalars() {}

  static boolean parsesItself(Class<?> type) {
    return FACTORY.get(type).isPresent();
  }

  static Object read(Node node, JavaType type) {
    Class<?> boxed = type.boxed();
    if (!(node instanceof Node.Scalar cell)) {
      throw node.expected("a single value of the type " + type.raw().getSimpleName());
    } else if (boxed == Object.class && cell.form() == Node.Form.NUMBER) {
      return Cells.whole(cell);
    } else if (boxed == Boolean.class
        || (boxed == Object.class && cell.form() == Node.Form.TRUTH)) {
      return Cells.truth(cell);
    } else if (boxed.isAssignableFrom(String.class)) {
      return Normalizer.normalize(cell.text(), Normalizer.Form.NFC);
    } else if (boxed == Character.class && cell.text().length() == 1) {
      return cell.text().charAt(0);
    } else if (boxed.isEnum()) {
      return constant(cell, boxed);
    }
    return Number.class.isAssignableFrom(boxed) ? number(cell, boxed) : parsed(cell, boxed);
  }

  static boolean canRead(Node.Scalar cell, JavaType type) {
    try {
      read(cell, type);
      return true;
    } catch (BadInput other) {
      return false;
    }
  }

  private static Object number(Node.Scalar cell, Class<?> type) {
    if (type == Double.class || type == Float.class || type == BigDecimal.class) {
      BigDecimal number = Cells.decimalOrNull(cell);
      if (number == null) {
        throw cell.expected("a number");
      }
      return type == BigDecimal.class
          ? number
          : type == Float.class ? (Object) number.floatValue() : (Object) number.doubleValue();
    }
    Number whole = Cells.whole(cell);
    if (type.isInstance(whole)) {
      return whole;
    }
    BigInteger number = new BigInteger(whole.toString());
    try {
      return switch (type.getSimpleName()) {
        case "Integer" -> (Object) number.intValueExact();
        case "Long" -> (Object) number.longValueExact();
        case "Short" -> (Object) number.shortValueExact();
        case "Byte" -> (Object) number.byteValueExact();
        default -> number;
      };
    } catch (ArithmeticException tooLarge) {
      throw cell.expected("a whole number that fits the type " + type.getSimpleName());
    }
  }

  /** The days and months of java.time may be cut short. */
  private static Object constant(Node.Scalar cell, Class<?> type) {
    Map<String, Object> constants = new LinkedHashMap<>();
    Stream.of(type.getEnumConstants())
        .forEach(each -> constants.put(((Enum<?>) each).name(), each));
    String name = Cells.nameOf(cell.text(), constants.keySet());
    String loose = Cells.looseName(cell.text());
    for (Map.Entry<String, Object> each : constants.entrySet()) {
      boolean isShort =
          type.getPackageName().equals("java.time")
              && loose.length() >= MIN_ABBREVIATION
              && Cells.looseName(each.getKey()).startsWith(loose);
      if (name != null
          ? name.equals(each.getKey())
          : (isShort || each.getValue().toString().equals(cell.label()))) {
        return each.getValue();
      }
    }
    throw cell.place()
        .error(
            cell.describe()
                + " is not a value of "
                + type.getSimpleName()
                + Spelling.nearest(cell.label(), constants.keySet()));
  }

  /** The static method that makes one from a text. */
  private static Optional<Method> factoryOf(Class<?> type) {
    return Stream.of(type.getDeclaredMethods())
        .filter(
            method ->
                FACTORIES.contains(method.getName()) && Modifier.isStatic(method.getModifiers()))
        .filter(
            method ->
                method.getParameterCount() == 1
                    && method.getParameterTypes()[0].isAssignableFrom(String.class))
        .filter(
            method -> type.isAssignableFrom(method.getReturnType()) && method.trySetAccessible())
        .min(Comparator.comparing(method -> FACTORIES.indexOf(method.getName())));
  }

  private static Object parsed(Node.Scalar cell, Class<?> type) {
    Method factory = FACTORY.get(type).orElse(null);
    String wanted = EXAMPLES.getOrDefault(type, "a value of the type " + type.getSimpleName());
    if (factory == null) {
      throw cell.expected(wanted);
    }
    try {
      return requireNonNull(
          factory.invoke(
              null,
              type.getPackageName().equals("java.time") ? iso(cell.label(), type) : cell.label()));
    } catch (IllegalAccessException | InvocationTargetException refused) {
      throw cell.expected(wanted);
    }
  }

  /**
   * Spreadsheets put a space between the date and the time, and leave out the zero before an hour.
   */
  private static String iso(String text, Class<?> type) {
    if (type == Duration.class) {
      return text.matches("[0-9].*") ? "PT" + text.replace(" ", "") : text;
    }
    return text.replaceFirst("(?<=[0-9]) (?=[0-9])", "T").replaceFirst("(?<=^|T)([0-9]:)", "0$1");
  }
}
