package dev.csp.internal.base;

/** The candidates that {@link Shape#solve} found. */
public final class Roots {
  /** A shape may give no more candidates than this. */
  public static final int CAPACITY = 4;

  private final long[] values = new long[CAPACITY];
  private int size;

  public void add(long value) {
    values[size++] = value;
  }

  public void clear() {
    size = 0;
  }

  public int size() {
    return size;
  }

  public long get(int index) {
    return values[index];
  }
}
