package dev.csp.internal.model;

/**
 * What is known of a global's argument before the search.
 *
 * @param length how many operands it gives; 0 for data
 * @param first the index of the first of those
 * @param numbers the data, row after row
 * @param width the length of a row, or {@link #UNKNOWN_WIDTH}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Argument(int length, long first, long[] numbers, int width) {
  public static final int UNKNOWN_WIDTH = -1;

  public static Argument list(int length, long first) {
    return new Argument(length, first, new long[0], UNKNOWN_WIDTH);
  }

  public static Argument data(long[] numbers, int width) {
    return new Argument(0, 0, numbers, width);
  }

  /** Whether its numbers are rows of one length. */
  public boolean hasRowsOf(int wanted) {
    return (width == wanted || width == UNKNOWN_WIDTH)
        && (numbers.length == 0 || (wanted > 0 && numbers.length % wanted == 0));
  }
}
