package dev.csp.internal.lcg;

/**
 * Lets a costly propagator that only speeds up others run ever more rarely while it finds nothing,
 * and keeps it from taking most of the work.
 */
public final class Backoff {
  /** The most runs that are skipped in a row, which bounds how late a failure is seen. */
  private static final int MAX_REST = 64;

  /** One more run is skipped after each so many that have found nothing. */
  private static final int MISSES_PER_REST = 8;

  /** One propagator gets one part in so many of the engine's work at most. */
  private static final int MAX_PART = 5;

  /** Until it has worked a millisecond, its part does not matter. */
  private static final long FREE_WORK = 1_000_000;

  private final PropagationEngine engine;
  private int misses;
  private int untilRun;
  private long work;
  private long startOfRun;

  public Backoff(PropagationEngine engine) {
    this.engine = engine;
  }

  /** Whether this run is to be skipped. */
  public boolean rests() {
    startOfRun = engine.work();
    return untilRun-- > 0 || work > FREE_WORK + startOfRun / MAX_PART;
  }

  /** Takes the outcome of a run, and returns it. */
  public boolean after(boolean consistent) {
    work += engine.work() - startOfRun;
    misses = consistent ? Math.min(misses + 1, MISSES_PER_REST * MAX_REST) : 0;
    untilRun = misses / MISSES_PER_REST;
    return consistent;
  }
}
