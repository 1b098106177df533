package dev.csp.internal.model;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads data that generated code holds as text, which costs neither bytecode nor more than a few
 * entries of the constant pool. White space separates the items, and so does the end of a chunk.
 */
public final class Packed {
  private Packed() {}

  public static String[] words(String... chunks) {
    return items(chunks).toArray(String[]::new);
  }

  public static long[] numbers(String... chunks) {
    return items(chunks).mapToLong(Long::parseLong).toArray();
  }

  public static int[] integers(String... chunks) {
    return items(chunks).mapToInt(Integer::parseInt).toArray();
  }

  /** One number, whose digits are the items. */
  public static BigInteger huge(String... chunks) {
    return new BigInteger(items(chunks).collect(Collectors.joining()));
  }

  private static Stream<String> items(String[] chunks) {
    return Arrays.stream(chunks)
        .flatMap(String::lines)
        .flatMap(line -> Arrays.stream(line.split(" ", 0)))
        .filter(item -> !item.isEmpty());
  }
}
