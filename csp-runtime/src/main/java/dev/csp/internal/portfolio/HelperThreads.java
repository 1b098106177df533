package dev.csp.internal.portfolio;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads that a search has beside the calling one. */
final class HelperThreads {
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private volatile boolean areClosed;

  /** Throws on the calling thread what ended a helper, if anything did. */
  static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw failure instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(failure);
    }
  }

  /** Each gets its number, from 1. */
  void start(int count, IntConsumer job) {
    for (int number = 1; number <= count; number++) {
      int own = number;
      Thread thread = new Thread(() -> job.accept(own), "csp-worker-" + number);
      thread.setDaemon(true);
      threads.add(thread);
      thread.start();
    }
  }

  boolean areStarted() {
    return !threads.isEmpty();
  }

  /** A job must end soon once this holds. */
  boolean areClosed() {
    return areClosed;
  }

  /** Waits for them all, even through an interrupt. */
  void close() {
    areClosed = true;
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
