package dev.csp.tools.internal.lsp;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.csp.internal.network.Version;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** One conversation with an editor, in the Language Server Protocol. */
public final class Server implements LanguageServer {
  private final Checker checker = new Checker(this::publish);
  private final Documents documents = new Documents(checker);
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private @Nullable LanguageClient client;
  private volatile boolean isShutDown;

  private Server() {}

  /**
   * Serves until the editor says so or goes away, and tells whether it had asked for a shutdown.
   */
  public static boolean serve(InputStream in, OutputStream out) {
    Server server = new Server();
    ExecutorService listener = Executors.newCachedThreadPool();
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, listener, messages -> messages);
    server.client = launcher.getRemoteProxy();
    Future<Void> listening = launcher.startListening();
    listener.execute(() -> server.exitAfter(listening));
    try {
      return server.ended.join();
    } finally {
      server.checker.close();
      listener.shutdown();
    }
  }

  private void exitAfter(Future<Void> listening) {
    try {
      listening.get();
      exit();
    } catch (InterruptedException | ExecutionException e) {
      ended.completeExceptionally(e);
    }
  }

  private void publish(PublishDiagnosticsParams problems) {
    requireNonNull(client).publishDiagnostics(problems);
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    capabilities.setHoverProvider(true);
    capabilities.setDefinitionProvider(true);
    capabilities.setReferencesProvider(true);
    capabilities.setRenameProvider(true);
    capabilities.setCompletionProvider(new CompletionOptions());
    capabilities.setDocumentSymbolProvider(true);
    return completedFuture(
        new InitializeResult(capabilities, new ServerInfo("csp", Version.current())));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    isShutDown = true;
    return completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(isShutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new Workspace();
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  /** A model is one file and the server has no settings, so the workspace does not matter. */
  private static final class Workspace implements WorkspaceService {
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}
  }
}
