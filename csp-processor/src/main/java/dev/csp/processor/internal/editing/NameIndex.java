package dev.csp.processor.internal.editing;

import dev.csp.processor.internal.LargeStack;
import dev.csp.processor.internal.language.Bindings;
import dev.csp.processor.internal.language.CspReader;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Dialect;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.source.Source;
import dev.csp.processor.internal.syntax.CspParser;
import dev.csp.processor.internal.syntax.Draft;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * The names of one text, each with the declaration that the compiler finds for it. A text with
 * syntax errors is read as a {@link Draft}, and one in another format has no names. The parse tree
 * is not kept, since copying it would be most of the collector's work.
 */
public final class NameIndex {
  private final List<Declaration> declarations = new ArrayList<>();
  private final List<Name> names = new ArrayList<>();
  private final @Nullable Model model;
  private final boolean isWhole;
  private final List<Diagnostic> findings;

  private NameIndex(Source source) {
    Bindings bindings = new Bindings();
    Diagnostics diagnostics = new Diagnostics();
    Draft draft = isInAnotherFormat(source) ? null : Draft.of(source);
    model = draft == null ? null : CspReader.read(draft.tree(), bindings, diagnostics);
    isWhole = draft != null && draft.mended().isEmpty();
    findings =
        (draft == null || isWhole) ? diagnostics.sorted() : certainErrors(draft, diagnostics);
    if (draft != null) {
      index(draft, bindings);
    }
  }

  public static NameIndex of(Source source) {
    return LargeStack.call(() -> new NameIndex(source));
  }

  private static boolean isInAnotherFormat(Source source) {
    try {
      return Dialect.of(source) != Dialect.CSP;
    } catch (BadInput justBegun) {
      return false;
    }
  }

  private void index(Draft draft, Bindings bindings) {
    List<Token> written =
        draft.tokens().stream()
            .filter(token -> token.getType() == CspParser.NAME && !Draft.isInserted(token))
            .toList();
    Map<Token, Declaration> byToken = new HashMap<>();
    for (Token token : written) {
      if (token.equals(bindings.declarationOf(token))) {
        Declaration declaration = new DeclaringNode(draft.leafOf(token)).read(bindings);
        declarations.add(declaration);
        byToken.put(token, declaration);
      }
    }
    for (Token token : written) {
      boolean isCalled = draft.tokens().get(token.getTokenIndex() + 1).getType() == CspParser.OPEN;
      names.add(
          new Name(
              token.getText(),
              Span.of(token),
              byToken.get(bindings.declarationOf(token)),
              isCalled));
    }
  }

  /** In the order of the text. */
  public List<Name> names() {
    return names;
  }

  /** In the order of the text. */
  public List<Declaration> declarations() {
    return declarations;
  }

  public Optional<Name> nameAt(Position cursor) {
    return names.stream().filter(name -> name.place().touches(cursor)).findFirst();
  }

  /** The declared name itself is among them. */
  public List<Name> occurrencesOf(Declaration declaration) {
    return names.stream().filter(name -> declaration.equals(name.declaration())).toList();
  }

  /** For each name that means something at a place, the innermost declaration. */
  public Collection<Declaration> visibleAt(Position cursor) {
    Map<String, Declaration> visible = new TreeMap<>();
    declarations.stream()
        .filter(declaration -> declaration.scope().touches(cursor))
        .sorted(Comparator.comparing(declaration -> declaration.scope().start()))
        .forEach(declaration -> visible.put(declaration.name(), declaration));
    return visible.values();
  }

  /** A declaration's type and range, worked out as far as the constants and defaults go. */
  public String describe(Declaration declaration) {
    return LargeStack.call(() -> Description.of(declaration, model));
  }

  /** Whether the text parses as it is. */
  boolean isWhole() {
    return isWhole;
  }

  /** The model without the parts that have errors. */
  @Nullable Model model() {
    return model;
  }

  /** The reader's errors and warnings. */
  List<Diagnostic> findings() {
    return findings;
  }

  /** Leaves out the errors that a repair may have caused. */
  private static List<Diagnostic> certainErrors(Draft draft, Diagnostics diagnostics) {
    Set<Integer> lines = draft.mended().stream().map(Token::getLine).collect(Collectors.toSet());
    List<String> lost = draft.skipped().stream().map(token -> "'" + token.getText() + "'").toList();
    return diagnostics.sorted().stream()
        .filter(each -> each.isError() && !lines.contains(each.position().line()))
        .filter(each -> lost.stream().noneMatch(each.message()::contains))
        .toList();
  }
}
