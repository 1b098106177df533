package dev.csp.tools.internal.lsp;

import dev.csp.internal.base.Deadline;
import dev.csp.processor.internal.editing.NameIndex;
import dev.csp.processor.internal.editing.Problems;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/**
 * Publishes the errors and warnings of each file's latest version, from a thread of its own. A
 * model whose loops run long gets a quick answer first, and a thorough one while nothing else is to
 * do.
 */
final class Checker implements AutoCloseable {
  /**
   * A person notices a delay of a tenth of a second, and reading a long model takes half of that.
   */
  private static final Duration QUICK = Duration.ofMillis(40);

  /** Enough for some millions of constraints. */
  private static final Duration THOROUGH = Duration.ofSeconds(10);

  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private final Map<String, Document> latest = new HashMap<>();
  private final Consumer<PublishDiagnosticsParams> client;
  private int quickChecksWaiting;
  private @Nullable Deadline thorough;

  Checker(Consumer<PublishDiagnosticsParams> client) {
    this.client = client;
  }

  synchronized void check(Document document) {
    latest.put(document.uri, document);
    quickChecksWaiting++;
    if (thorough != null) {
      thorough.cancel();
    }
    thread.execute(() -> checkQuickly(document));
  }

  synchronized void forget(String uri) {
    latest.remove(uri);
    client.accept(new PublishDiagnosticsParams(uri, List.of()));
  }

  private void checkQuickly(Document document) {
    synchronized (this) {
      quickChecksWaiting--;
    }
    if (isLatest(document)) {
      NameIndex index = document.index();
      Deadline deadline = new Deadline(QUICK);
      List<Diagnostic> found = problemsOf(document, index, deadline);
      publish(document, found);
      if (deadline.isReached()) {
        checkLater(document, found);
      }
    }
  }

  private synchronized void checkLater(Document document, List<Diagnostic> published) {
    if (isLatest(document)) {
      thread.execute(() -> checkThoroughly(document, published));
    }
  }

  /** A change of any file interrupts it, and it then queues again. */
  private void checkThoroughly(Document document, List<Diagnostic> published) {
    Deadline deadline = new Deadline(THOROUGH);
    synchronized (this) {
      thorough = deadline;
      if (!isLatest(document) || quickChecksWaiting > 0) {
        checkLater(document, published);
        return;
      }
    }
    List<Diagnostic> found = problemsOf(document, document.index(), deadline);
    synchronized (this) {
      if (quickChecksWaiting > 0) {
        checkLater(document, published);
      } else if (!found.equals(published)) {
        publish(document, found);
      }
    }
  }

  private synchronized boolean isLatest(Document document) {
    return document.equals(latest.get(document.uri));
  }

  private synchronized void publish(Document document, List<Diagnostic> problems) {
    if (isLatest(document)) {
      client.accept(new PublishDiagnosticsParams(document.uri, problems, document.version));
    }
  }

  private static List<Diagnostic> problemsOf(
      Document document, NameIndex index, Deadline deadline) {
    return Problems.of(document.source(), index, deadline).stream()
        .map(
            problem ->
                new Diagnostic(
                    document.wordAt(problem.position()),
                    problem.message(),
                    problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                    "csp"))
        .toList();
  }

  @Override
  public synchronized void close() {
    latest.clear();
    if (thorough != null) {
      thorough.cancel();
    }
    thread.shutdown();
  }
}
