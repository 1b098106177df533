package dev.csp.internal.solve;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** When the JVM shuts down, as on Ctrl-C, stops a search and waits until it has saved. */
public final class ExitHook {
  /** A search takes up to three seconds to reach a state that it can save. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /** A stream saves only when it is asked for its next solution, which may be never. */
  private static final Duration PATIENCE_WHEN_IDLE = Duration.ofSeconds(1);

  private ExitHook() {}

  /** The hook goes when the search ends. */
  public static void guard(Search search) {
    CountDownLatch ended = new CountDownLatch(1);
    Thread hook = new Thread(() -> stopAndWait(search, ended), "csp-shutdown");
    whileRunning(() -> Runtime.getRuntime().addShutdownHook(hook));
    search.onClosed(
        () -> {
          ended.countDown();
          whileRunning(() -> Runtime.getRuntime().removeShutdownHook(hook));
        });
  }

  private static void stopAndWait(Search search, CountDownLatch ended) {
    search.cancel();
    try {
      if (!ended.await(PATIENCE_WHEN_IDLE.toMillis(), TimeUnit.MILLISECONDS) && search.isBusy()) {
        ended.await(PATIENCE.minus(PATIENCE_WHEN_IDLE).toMillis(), TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void whileRunning(Runnable change) {
    try {
      change.run();
    } catch (IllegalStateException shuttingDown) {
      // The hooks have started, and can no longer be changed.
    }
  }
}
