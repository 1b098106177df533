package dev.csp.internal.portfolio;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;

/** The threads that a search has beside the calling one. */
final class HelperThreads {
  private final List<Thread> threads = new CopyOnWriteArrayList<>();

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

  /** Waits for them all, even through an interrupt. */
  void join() {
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
