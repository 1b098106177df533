package dev.csp.tools.internal.lsp;

import dev.csp.processor.internal.editing.Declaration;
import dev.csp.processor.internal.language.Functions;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.syntax.Keywords;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;

/** A file's declarations as an outline and as completions. */
final class Symbols {
  private Symbols() {}

  private record Parent(Declaration declaration, List<DocumentSymbol> children) {}

  /** Labels stand under their type, and variables under their CSP. */
  static List<DocumentSymbol> outline(Document document) {
    List<DocumentSymbol> top = new ArrayList<>();
    Deque<Parent> open = new ArrayDeque<>();
    for (Declaration declaration : document.index().declarations()) {
      if (declaration.kind() != Declaration.Kind.LOOP_VARIABLE) {
        while (!open.isEmpty()
            && open.element().declaration.extent().end().compareTo(declaration.place().start())
                <= 0) {
          open.pop();
        }
        DocumentSymbol symbol =
            new DocumentSymbol(
                declaration.name(),
                symbolKind(declaration),
                document.rangeOf(declaration.extent()),
                document.rangeOf(declaration.place()),
                declaration.written(),
                new ArrayList<>());
        (open.isEmpty() ? top : open.element().children).add(symbol);
        open.push(new Parent(declaration, symbol.getChildren()));
      }
    }
    return top;
  }

  /**
   * The model's own names come first, then the functions, then the keywords. The editor filters
   * them.
   */
  static List<CompletionItem> completions(Document document, Position cursor) {
    List<CompletionItem> items = new ArrayList<>();
    for (Declaration declaration : document.index().visibleAt(cursor)) {
      if (!declaration.place().touches(cursor)) {
        items.add(item(0, declaration.name(), completionKind(declaration), declaration.written()));
      }
    }
    Functions.signatures()
        .forEach(
            (name, signature) -> items.add(item(1, name, CompletionItemKind.Function, signature)));
    for (List<String> words :
        List.of(Keywords.words(), List.of("true", "false", "boolean", "all", "single"))) {
      words.forEach(word -> items.add(item(2, word, CompletionItemKind.Keyword, "")));
    }
    return items;
  }

  private static CompletionItem item(
      int rank, String label, CompletionItemKind kind, String detail) {
    CompletionItem item = new CompletionItem(label);
    item.setKind(kind);
    item.setDetail(detail);
    item.setSortText(rank + label);
    return item;
  }

  private static SymbolKind symbolKind(Declaration declaration) {
    return switch (declaration.kind()) {
      case CONSTANT -> SymbolKind.Constant;
      case PARAMETER -> SymbolKind.Property;
      case TYPE -> SymbolKind.Enum;
      case LABEL -> SymbolKind.EnumMember;
      case CSP -> SymbolKind.Function;
      case VARIABLE, FORMAL, LOOP_VARIABLE -> SymbolKind.Variable;
    };
  }

  /** The protocol has two lists of kinds, and both have all of ours. */
  private static CompletionItemKind completionKind(Declaration declaration) {
    return CompletionItemKind.valueOf(symbolKind(declaration).name());
  }
}
