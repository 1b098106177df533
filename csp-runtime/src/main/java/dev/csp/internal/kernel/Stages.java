package dev.csp.internal.kernel;

/** The compiled stages of a {@link Sweep}. */
abstract class Stages {
  /** With more, a stage's method would pass the size at which HotSpot stops compiling. */
  static final int MAX_CALLS = 300;

  /** Returns what the stage's last step returns. */
  abstract long run(int stage, long[] cells, long[] data);
}
