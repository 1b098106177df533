package dev.csp.internal.base;

import java.math.BigInteger;

/** A sum of any size of numbers that are not negative. Adding a small one allocates nothing. */
public final class Count {
  private long small;
  private BigInteger large = BigInteger.ZERO;

  public void add(long more) {
    if (small + more < 0) {
      large = value();
      small = 0;
    }
    small += more;
  }

  public void add(BigInteger more) {
    large = large.add(more);
  }

  public void add(Count more) {
    add(more.small);
    if (!more.isSmall()) {
      add(more.large);
    }
  }

  public void clear() {
    small = 0;
    large = BigInteger.ZERO;
  }

  public boolean isZero() {
    return small == 0 && isSmall();
  }

  /** Whether {@link #smallValue} is all of it. */
  public boolean isSmall() {
    return large.signum() == 0;
  }

  public long smallValue() {
    return small;
  }

  public BigInteger value() {
    return large.add(BigInteger.valueOf(small));
  }
}
