package dev.csp.internal.flat;

/** Hash codes for lists of variables. With the JDK's factor of 31, most pairs would collide. */
final class Hashes {
  /** 2^32 divided by the golden ratio. */
  static final int FACTOR = 0x9E3779B9;

  private Hashes() {}

  static int of(int[] numbers) {
    int hash = 0;
    for (int number : numbers) {
      hash = (hash + number) * FACTOR;
    }
    return hash;
  }
}
