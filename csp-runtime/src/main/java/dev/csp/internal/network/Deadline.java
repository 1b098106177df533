package dev.csp.internal.network;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Ends one run at its time limit, on an interrupt, or when it is cancelled. */
public final class Deadline {
  private static final int TICKS_PER_CHECK = 256;

  private final long start = System.nanoTime();
  private final long limitNanos;
  private volatile boolean cancelled;
  private boolean interruptible = true;
  private int ticks;

  /** Starts the clock. A null limit is none. */
  public Deadline(@Nullable Duration limit) {
    boolean endless = limit == null || limit.compareTo(Duration.ofNanos(Long.MAX_VALUE)) > 0;
    limitNanos = limit == null || endless ? Long.MAX_VALUE : limit.toNanos();
  }

  /** A deadline that never comes, and that ignores interrupts. */
  public static Deadline endless() {
    Deadline deadline = new Deadline(null);
    deadline.interruptible = false;
    return deadline;
  }

  /** May be called from any thread. */
  public void cancel() {
    cancelled = true;
  }

  /** The time left, or null if there is no limit. */
  public @Nullable Duration remaining() {
    return limitNanos == Long.MAX_VALUE
        ? null
        : Duration.ofNanos(Math.max(0, limitNanos - elapsedNanos()));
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
    if (cancelled || (interruptible && Thread.currentThread().isInterrupted())) {
      throw new Stopped(false);
    }
    if (elapsedNanos() >= limitNanos) {
      throw new Stopped(true);
    }
  }

  /** A check that is cheap enough for each small step of building and planning. */
  public void tick() {
    if (++ticks % TICKS_PER_CHECK == 0) {
      check();
    }
  }
}
