package dev.csp.internal.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads data that generated code holds as text, which costs neither bytecode nor more than a few
 * entries of the constant pool. White space separates the items, and so does the end of a chunk.
 */
public final class Packed {
  private Packed() {}

  public static String[] words(String... chunks) {
    List<String> items = new ArrayList<>();
    for (String chunk : chunks) {
      for (int start = 0, end = 0; end <= chunk.length(); end++) {
        if (end == chunk.length() || chunk.charAt(end) == ' ' || chunk.charAt(end) == '\n') {
          if (end > start) {
            items.add(chunk.substring(start, end));
          }
          start = end + 1;
        }
      }
    }
    return items.toArray(new String[0]);
  }

  public static long[] numbers(String... chunks) {
    String[] items = words(chunks);
    long[] numbers = new long[items.length];
    for (int i = 0; i < items.length; i++) {
      numbers[i] = Long.parseLong(items[i]);
    }
    return numbers;
  }

  public static int[] integers(String... chunks) {
    long[] numbers = numbers(chunks);
    int[] integers = new int[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      integers[i] = Math.toIntExact(numbers[i]);
    }
    return integers;
  }

  /** One number, whose digits are the items. */
  public static BigInteger huge(String... chunks) {
    return new BigInteger(String.join("", words(chunks)));
  }
}
