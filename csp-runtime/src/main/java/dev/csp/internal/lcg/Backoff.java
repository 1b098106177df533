package dev.csp.internal.lcg;

/**
 * Lets a costly propagator that only speeds up others run ever more rarely while it finds nothing.
 */
public final class Backoff {
  /** The most runs that are skipped in a row, which bounds how late a failure is seen. */
  private static final int MAX_REST = 64;

  /** One more run is skipped after each so many that have found nothing. */
  private static final int MISSES_PER_REST = 8;

  private int misses;
  private int untilRun;

  /** Whether this run is to be skipped. */
  public boolean rests() {
    return untilRun-- > 0;
  }

  /** Takes the outcome of a run, and returns it. */
  public boolean after(boolean consistent) {
    misses = consistent ? Math.min(misses + 1, MISSES_PER_REST * MAX_REST) : misses / Integer.getInteger("bo", 1000);
    untilRun = misses / MISSES_PER_REST;
    return consistent;
  }
}
