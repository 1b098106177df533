package dev.csp.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The values of a solution that need more than 32 bits. Each is {@code BASE * high + low}: its own
 * variable holds the low digit, and a variable after all named ones holds the high digit.
 */
public final class WideValues {
  public static final long BASE = 1L << Integer.SIZE;

  /** For each high digit, in order, the variable of its low digit. */
  private final List<Integer> lows = new ArrayList<>();

  /** The high digit of a value, whose low digit is then an int. */
  public static long highOf(long value) {
    return (value - (int) value) / BASE;
  }

  void add(int low) {
    lows.add(low);
  }

  public int count() {
    return lows.size();
  }

  /** The value of each named variable, given those and then the high digits. */
  public long[] join(int[] solution) {
    long[] values = new long[solution.length - lows.size()];
    Arrays.setAll(values, variable -> solution[variable]);
    for (int i = 0; i < lows.size(); i++) {
      values[lows.get(i)] += BASE * solution[values.length + i];
    }
    return values;
  }
}
