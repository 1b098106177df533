package dev.csp.tools.internal.run;

import dev.csp.internal.solve.Search;
import dev.csp.tools.internal.output.Progress;
import dev.csp.tools.internal.output.Report;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Looks after a search while it runs: flushes what it has written, shows its progress, and on
 * Ctrl-C stops it and holds the JVM until its report is whole. Its lock guards the output.
 */
final class Attendant implements AutoCloseable {
  /** Often enough that output and progress seem to come at once. */
  private static final long TICK_MILLIS = 100;

  /** A search takes up to three seconds to reach a state that it can save. */
  private static final long GRACE_SECONDS = 5;

  private final Search search;
  private final Progress progress;
  private final CountDownLatch finished = new CountDownLatch(1);
  private final Thread ticker = new Thread(this::tickUntilFinished, "csp-progress");
  private final Thread onShutdown = new Thread(this::stopAndWait, "csp-shutdown");
  private Writer out = Writer.nullWriter();
  private @Nullable IOException failure;
  private boolean isQuiet;

  Attendant(Search search, Progress progress) {
    this.search = search;
    this.progress = progress;
    Runtime.getRuntime().addShutdownHook(onShutdown);
    ticker.setDaemon(true);
    ticker.start();
  }

  synchronized void keepFlushed(Writer writer) {
    out = writer;
  }

  synchronized void write(Report report, long[] solution) throws IOException {
    progress.erase();
    report.solution(solution, search.objectives());
  }

  /** Puts the solutions so far where a crash cannot take them. */
  synchronized void secure() {
    try {
      out.flush();
      if (out instanceof OutputFile file) {
        file.force();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the solutions: " + e.getMessage(), e);
    }
  }

  /** Leaves the output to the caller from now on, and throws what a flush has run into. */
  synchronized void stepBack() throws IOException {
    isQuiet = true;
    progress.erase();
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      isQuiet = true;
      progress.erase();
    }
    finished.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
      ticker.join();
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and returns now.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void tickUntilFinished() {
    try {
      while (!finished.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        tick();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void tick() {
    if (isQuiet) {
      return;
    }
    try {
      out.flush();
      progress.show(search);
    } catch (IOException e) {
      failure = e;
      search.cancel();
    } catch (OutOfMemoryError full) {
      // The search runs into it too, and reports it.
    }
  }

  private void stopAndWait() {
    search.cancel();
    try {
      finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
