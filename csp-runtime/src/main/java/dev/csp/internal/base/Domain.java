package dev.csp.internal.base;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable set of integers, kept as sorted ranges that do not touch. */
public final class Domain {
  public static final Domain EMPTY = new Domain(new long[0]);

  /** The first and the last value of each range. */
  private final long[] ends;

  private Domain(long[] ends) {
    this.ends = ends;
  }

  public static Domain range(long low, long high) {
    return low > high ? EMPTY : new Domain(new long[] {low, high});
  }

  /** The union of the ranges {@code ends[0]..ends[1]}, {@code ends[2]..ends[3]} and so on. */
  public static Domain union(long... ends) {
    long[] lows = new long[ends.length / 2];
    long[] highs = new long[lows.length];
    int count = 0;
    for (int range = 0; range < lows.length; range++) {
      lows[count] = ends[2 * range];
      highs[count] = ends[2 * range + 1];
      count += lows[count] <= highs[count] ? 1 : 0;
    }
    // A value is covered as often if the starts and the ends are each paired in rising order.
    Arrays.sort(lows, 0, count);
    Arrays.sort(highs, 0, count);
    Builder union = new Builder();
    for (int range = 0; range < count; range++) {
      union.add(lows[range], highs[range]);
    }
    return union.build();
  }

  /** The set of some values, in any order. */
  public static Domain of(long[] values) {
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    Builder set = new Builder();
    for (long value : sorted) {
      set.add(value, value);
    }
    return set.build();
  }

  public static Domain unionOf(List<Domain> domains) {
    LongList ends = new LongList();
    for (Domain domain : domains) {
      for (long end : domain.ends) {
        ends.add(end);
      }
    }
    return union(ends.toArray());
  }

  /** The number of ways to take one value of each. */
  public static BigInteger combinations(Stream<Domain> domains) {
    return domains
        .collect(Collectors.groupingBy(Domain::size, Collectors.counting()))
        .entrySet()
        .stream()
        .map(size -> BigInteger.valueOf(size.getKey()).pow(size.getValue().intValue()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** The first and the last value of each range. */
  public long[] ends() {
    return ends.clone();
  }

  public LongStream values() {
    return LongStream.iterate(ceiling(Long.MIN_VALUE), value -> ceiling(value + 1)).limit(size());
  }

  /** Its values, rising. */
  public long[] toArray() {
    long[] values = new long[Math.toIntExact(size())];
    for (int range = 0, count = 0; range < ends.length; range += 2) {
      for (long offset = 0; offset <= ends[range + 1] - ends[range]; offset++) {
        values[count++] = ends[range] + offset;
      }
    }
    return values;
  }

  public boolean isEmpty() {
    return ends.length == 0;
  }

  public boolean isFixed() {
    return !isEmpty() && min() == max();
  }

  public long min() {
    return ends[0];
  }

  public long max() {
    return ends[ends.length - 1];
  }

  /** The number of integers from the smallest value to the largest. */
  public long span() {
    return max() - min() + 1;
  }

  public long size() {
    long size = 0;
    for (int i = 0; i < ends.length; i += 2) {
      size += ends[i + 1] - ends[i] + 1;
    }
    return size;
  }

  public boolean contains(long value) {
    int found = Arrays.binarySearch(ends, value);
    return found >= 0 || ~found % 2 == 1;
  }

  /** Whether every value from {@code low} to {@code high} is a member. */
  public boolean covers(long low, long high) {
    int found = Arrays.binarySearch(ends, low);
    return contains(low) && high <= ends[(found < 0 ? ~found : found) | 1];
  }

  /** The smallest member from {@code value} on, or {@code Long.MAX_VALUE}. */
  public long ceiling(long value) {
    int found = Arrays.binarySearch(ends, value);
    if (found >= 0 || ~found % 2 == 1) {
      return value;
    }
    return ~found == ends.length ? Long.MAX_VALUE : ends[~found];
  }

  /** The largest member up to {@code value}, or {@code Long.MIN_VALUE}. */
  public long floor(long value) {
    int found = Arrays.binarySearch(ends, value);
    if (found >= 0 || ~found % 2 == 1) {
      return value;
    }
    return ~found == 0 ? Long.MIN_VALUE : ends[~found - 1];
  }

  public Domain intersect(Domain other) {
    if (other.ends.length == 2 && (isEmpty() || (other.min() <= min() && max() <= other.max()))) {
      return this;
    }
    if (ends.length == 2 && (other.isEmpty() || (min() <= other.min() && other.max() <= max()))) {
      return other;
    }
    if (ends.length == 2 && other.ends.length == 2) {
      return range(Math.max(ends[0], other.ends[0]), Math.min(ends[1], other.ends[1]));
    }
    Builder common = new Builder();
    int i = 0;
    int j = 0;
    while (i < ends.length && j < other.ends.length) {
      common.add(Math.max(ends[i], other.ends[j]), Math.min(ends[i + 1], other.ends[j + 1]));
      if (ends[i + 1] < other.ends[j + 1]) {
        i += 2;
      } else {
        j += 2;
      }
    }
    return common.build();
  }

  /** Every other long. */
  public Domain complement() {
    Builder gaps = new Builder();
    long from = Long.MIN_VALUE;
    for (int i = 0; i < ends.length; i += 2) {
      if (ends[i] > from) {
        gaps.add(from, ends[i] - 1);
      }
      if (ends[i + 1] == Long.MAX_VALUE) {
        return gaps.build();
      }
      from = ends[i + 1] + 1;
    }
    gaps.add(from, Long.MAX_VALUE);
    return gaps.build();
  }

  /** The members that pass a test, which is called for each. */
  public Domain filter(LongPredicate test) {
    Builder kept = new Builder();
    for (long value = ceiling(Long.MIN_VALUE);
        value != Long.MAX_VALUE;
        value = ceiling(value + 1)) {
      if (test.test(value)) {
        kept.add(value, value);
      }
    }
    return kept.build();
  }

  /** The members among the 64 values from {@code base} on, as bits. */
  public long word(long base) {
    long word = 0;
    int first = Arrays.binarySearch(ends, base);
    for (int i = (first < 0 ? ~first : first) & ~1;
        i < ends.length && ends[i] < base + 64;
        i += 2) {
      long from = Math.max(ends[i], base) - base;
      long to = Math.min(ends[i + 1], base + 63) - base;
      word |= (-1L << from) & (-1L >>> (63 - to));
    }
    return word;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Domain domain && Arrays.equals(ends, domain.ends);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(ends);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < ends.length; i += 2) {
      text.add(ends[i] == ends[i + 1] ? Long.toString(ends[i]) : ends[i] + ".." + ends[i + 1]);
    }
    return text.toString();
  }

  /** Takes ranges in the order of their first values. */
  private static final class Builder {
    private long[] ends = new long[4];
    private int size;

    void add(long low, long high) {
      if (low > high) {
        return;
      }
      if (size > 0 && (low <= ends[size - 1] || low - 1 == ends[size - 1])) {
        ends[size - 1] = Math.max(ends[size - 1], high);
        return;
      }
      if (size == ends.length) {
        ends = Arrays.copyOf(ends, 2 * size);
      }
      ends[size++] = low;
      ends[size++] = high;
    }

    Domain build() {
      return new Domain(size == ends.length ? ends : Arrays.copyOf(ends, size));
    }
  }
}
