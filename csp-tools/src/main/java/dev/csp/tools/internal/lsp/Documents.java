package dev.csp.tools.internal.lsp;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.csp.processor.internal.editing.Declaration;
import dev.csp.processor.internal.editing.Name;
import dev.csp.processor.internal.editing.Renaming;
import dev.csp.processor.internal.language.Functions;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Keeps the open files, and answers requests about them in the order in which they come. */
final class Documents implements TextDocumentService {
  private final Map<String, Document> open = new HashMap<>();
  private final Checker checker;

  Documents(Checker checker) {
    this.checker = checker;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    keep(new Document(item.getUri(), item.getVersion(), item.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    Document document = find(params.getTextDocument());
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      document = document.after(change, params.getTextDocument().getVersion());
    }
    keep(document);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    open.remove(params.getTextDocument().getUri());
    checker.forget(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    Document document = find(params.getTextDocument());
    return completedFuture(nameAt(params).flatMap(name -> hover(document, name)).orElse(null));
  }

  /** All of it is a block of code, in which a model's names cannot be taken for Markdown. */
  private static Optional<Hover> hover(Document document, Name name) {
    Declaration declaration = name.declaration();
    Optional<String> text;
    if (declaration != null) {
      String values = document.index().describe(declaration);
      text = Optional.of(declaration.written() + (values.isEmpty() ? "" : "\n# " + values));
    } else {
      text =
          Optional.ofNullable(Functions.signatures().get(name.text().toLowerCase(Locale.ROOT)))
              .filter(signature -> name.isCalled());
    }
    return text.map(code -> new MarkupContent(MarkupKind.MARKDOWN, "```csp\n" + code + "\n```"))
        .map(content -> new Hover(content, document.rangeOf(name.place())));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    Document document = find(params.getTextDocument());
    return completedFuture(
        Either.forLeft(
            nameAt(params).map(Name::declaration).stream()
                .map(
                    declaration ->
                        new Location(document.uri, document.rangeOf(declaration.place())))
                .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    Document document = find(params.getTextDocument());
    return completedFuture(
        nameAt(params).map(Name::declaration).stream()
            .flatMap(declaration -> document.index().occurrencesOf(declaration).stream())
            .filter(name -> params.getContext().isIncludeDeclaration() || !name.declares())
            .map(name -> new Location(document.uri, document.rangeOf(name.place())))
            .toList());
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    Document document = find(params.getTextDocument());
    Declaration declaration =
        nameAt(params)
            .map(Name::declaration)
            .orElseThrow(() -> refusal("there is no name here that the file declares"));
    Optional<String> objection =
        Renaming.objection(document.source(), document.index(), declaration, params.getNewName());
    if (objection.isPresent()) {
      throw refusal(objection.get());
    }
    List<TextEdit> edits =
        document.index().occurrencesOf(declaration).stream()
            .map(name -> new TextEdit(document.rangeOf(name.place()), params.getNewName()))
            .toList();
    return completedFuture(new WorkspaceEdit(Map.of(document.uri, edits)));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    Document document = find(params.getTextDocument());
    return completedFuture(
        Either.forLeft(
            document.isInComment(params.getPosition())
                ? List.of()
                : Symbols.completions(document, document.placeOf(params.getPosition()))));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return completedFuture(
        Symbols.outline(find(params.getTextDocument())).stream()
            .map(Either::<SymbolInformation, DocumentSymbol>forRight)
            .toList());
  }

  private void keep(Document document) {
    open.put(document.uri, document);
    checker.check(document);
  }

  private Document find(TextDocumentIdentifier file) {
    Document document = open.get(file.getUri());
    if (document == null) {
      throw refusal(file.getUri() + " is not open");
    }
    return document;
  }

  private Optional<Name> nameAt(TextDocumentPositionParams params) {
    Document document = find(params.getTextDocument());
    return document.index().nameAt(document.placeOf(params.getPosition()));
  }

  private static ResponseErrorException refusal(String reason) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
  }
}
