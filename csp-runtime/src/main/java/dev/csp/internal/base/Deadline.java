package dev.csp.internal.base;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Ends one run at its time limit, on an interrupt, or when it is cancelled. */
public final class Deadline {
  /** Reading the clock costs as much as several steps, and this many take under a millisecond. */
  private static final int TICKS_PER_CHECK = 256;

  private static final long NEVER = Long.MAX_VALUE;

  private final long start = System.nanoTime();
  private final long limitNanos;
  private volatile long cancelledAt = NEVER;
  private volatile long graceNanos;
  private volatile boolean wasInterrupted;
  private boolean interruptible = true;
  private int ticks;

  /** Starts the clock. A null limit is none. */
  public Deadline(@Nullable Duration limit) {
    limitNanos =
        (limit == null || limit.compareTo(Duration.ofNanos(NEVER)) > 0) ? NEVER : limit.toNanos();
  }

  /** A deadline that never comes, and that ignores interrupts. */
  public static Deadline endless() {
    Deadline deadline = new Deadline(null);
    deadline.interruptible = false;
    return deadline;
  }

  /** May be called from any thread. */
  public synchronized void cancel() {
    cancelledAt = Math.min(cancelledAt, elapsedNanos());
  }

  /**
   * Lets the run go on for a while after its end, so that it can stop in good order by asking
   * {@link #isReached}.
   */
  public void allow(Duration grace) {
    graceNanos = grace.toNanos();
  }

  public boolean isReached() {
    return elapsedNanos() >= Math.min(limitNanos, cancelledAt);
  }

  /**
   * Whether it took a thread's interrupt for a cancellation during the grace, and so owes that
   * thread its status.
   */
  public boolean hasTakenInterrupt() {
    return wasInterrupted;
  }

  /** The time left, or null if there is no limit. */
  public @Nullable Duration remaining() {
    return limitNanos == NEVER ? null : Duration.ofNanos(Math.max(0, limitNanos - elapsedNanos()));
  }

  public long elapsedNanos() {
    return System.nanoTime() - start;
  }

  /**
   * Checks whether the run may go on.
   *
   * @throws Stopped if it may not
   */
  public void check() {
    if (graceNanos > 0 && Thread.interrupted()) {
      wasInterrupted = true;
      cancel();
    }
    if (interruptible && Thread.currentThread().isInterrupted()) {
      throw new Stopped(false);
    }
    if (elapsedNanos() - graceNanos >= Math.min(limitNanos, cancelledAt)) {
      throw new Stopped(limitNanos < cancelledAt);
    }
  }

  /** A check that is cheap enough for each small step of building and planning. */
  public void tick() {
    if (++ticks % TICKS_PER_CHECK == 0) {
      check();
    }
  }
}
