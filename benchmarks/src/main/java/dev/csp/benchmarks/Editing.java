package dev.csp.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/**
 * How long the language server takes to answer on a model of 1,000 lines: straight after an edit,
 * and at rest.
 */
public final class Editing {
  private static final String URI = "file:///model.csp";
  private static final int ROUNDS = 15;

  /** The time between two keys of a fast typist. */
  private static final int PAUSE_MILLIS = 150;

  private final Semaphore published = new Semaphore(0);
  private int version;

  private Editing() {}

  @JsonNotification("textDocument/publishDiagnostics")
  public void publishDiagnostics(PublishDiagnosticsParams problems) {
    published.release();
  }

  static void run() throws IOException, InterruptedException {
    Editing client = new Editing();
    Process process =
        new ProcessBuilder("../csp", "lsp").redirectError(ProcessBuilder.Redirect.INHERIT).start();
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      Launcher<LanguageServer> launcher =
          Launcher.createLauncher(
              client,
              LanguageServer.class,
              process.getInputStream(),
              process.getOutputStream(),
              threads,
              messages -> messages);
      var unused = launcher.startListening();
      launcher.getRemoteProxy().initialize(new InitializeParams()).join();
      client.measure(launcher.getRemoteProxy().getTextDocumentService());
    } finally {
      process.getOutputStream().close();
      process.waitFor();
      threads.shutdownNow();
    }
  }

  /** It has 100 arrays and 895 statements, of which the last is the one that is edited. */
  private static String model(String last) {
    StringBuilder text = new StringBuilder("param N = 8;\ncsp main() begin var\n");
    for (int array = 0; array < 100; array++) {
      text.append("  x%d[1..N] : {1..N};\n".formatted(array));
    }
    text.append("constraint {\n");
    for (int line = 0; line < 894; line++) {
      String form =
          switch (line % 3) {
            case 0 -> "  forall (i in [1..N]: abs(x%d[i] - x%d[i]) != i);\n";
            case 1 -> "  sum([i * x%d[i] | i in [1..N]]) >= x%d[1] + 3;\n";
            default -> "  x%d[1] < 3 -> x%d[2] != 4;\n";
          };
      text.append(form.formatted(line % 100, (7 * line + 1) % 100));
    }
    return text + last + "\n}\nend\n";
  }

  private void measure(TextDocumentService server) throws InterruptedException {
    long start = System.nanoTime();
    server.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(URI, "csp", 0, model(""))));
    published.acquire();
    System.out.printf(Locale.ROOT, "first diagnostics: %d ms%n", millisSince(start));

    TextDocumentIdentifier file = new TextDocumentIdentifier(URI);
    Position at = new Position(997, 1);
    Map<String, Supplier<CompletableFuture<?>>> requests = new LinkedHashMap<>();
    requests.put(
        "diagnostics", () -> CompletableFuture.runAsync(published::acquireUninterruptibly));
    requests.put("hover", () -> server.hover(new HoverParams(file, at)));
    requests.put("definition", () -> server.definition(new DefinitionParams(file, at)));
    requests.put(
        "references",
        () -> server.references(new ReferenceParams(file, at, new ReferenceContext(true))));
    requests.put("completion", () -> server.completion(new CompletionParams(file, at)));
    requests.put("outline", () -> server.documentSymbol(new DocumentSymbolParams(file)));
    requests.put(
        "rename",
        () -> server.rename(new RenameParams(file, at, "y")).exceptionally(refusal -> null));
    for (String last : List.of("x7[1] != 3;", "x7[1] != abs(")) {
      Map<String, List<Long>> times = new LinkedHashMap<>();
      for (int round = 0; round < ROUNDS; round++) {
        for (String name : requests.keySet()) {
          times
              .computeIfAbsent(name, key -> new ArrayList<>())
              .add(millisAfterEdit(server, model(last), requests.get(name)));
          if (!name.equals("diagnostics")) {
            published.acquire();
            long again = System.nanoTime();
            requests.get(name).get().join();
            times
                .computeIfAbsent(name + " at rest", key -> new ArrayList<>())
                .add(millisSince(again));
          }
        }
      }
      System.out.println("with the last line " + last);
      times.forEach(Editing::print);
    }
  }

  private long millisAfterEdit(
      TextDocumentService server, String text, Supplier<CompletableFuture<?>> request)
      throws InterruptedException {
    Thread.sleep(PAUSE_MILLIS);
    published.drainPermits();
    long start = System.nanoTime();
    server.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(URI, ++version),
            List.of(new TextDocumentContentChangeEvent(text))));
    request.get().join();
    return millisSince(start);
  }

  private static long millisSince(long start) {
    return (System.nanoTime() - start) / 1_000_000;
  }

  private static void print(String request, List<Long> millis) {
    System.out.printf(
        Locale.ROOT,
        "  %-20s median %3d ms, longest %3d ms%n",
        request,
        millis.stream().sorted().toList().get(ROUNDS / 2),
        Collections.max(millis));
  }
}
