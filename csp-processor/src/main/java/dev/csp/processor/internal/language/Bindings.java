package dev.csp.processor.internal.language;

import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The declaration that the reader has found for each name, kept for an editor. */
public final class Bindings implements Scope.Observer {
  private final Map<Token, Token> declarations = new HashMap<>();
  private final Map<Token, Supplier<Meaning>> meanings = new HashMap<>();

  @Override
  public void declared(Token name, Supplier<Meaning> meaning) {
    declarations.put(name, name);
    meanings.put(name, meaning);
  }

  @Override
  public void used(Token name, Token declaration) {
    declarations.putIfAbsent(name, declaration);
  }

  /** A declared name is its own declaration. Null for one that is built in or unknown. */
  public @Nullable Token declarationOf(Token name) {
    return declarations.get(name);
  }

  /** The type of a declared name's values; unknown if its declaration has an error. */
  public Type typeOf(Token declaration) {
    Meaning meaning = meaningOf(declaration);
    if (meaning instanceof Meaning.Declared declared) {
      return declared.symbol().type();
    } else if (meaning instanceof Meaning.Named named) {
      return named.set().type();
    }
    return meaning instanceof Meaning.Value value ? value.expression().type() : Type.UNKNOWN;
  }

  /** The values of a declared type. */
  public @Nullable IntegerSet membersOf(Token declaration) {
    return meaningOf(declaration) instanceof Meaning.Named named ? named.set() : null;
  }

  private Meaning meaningOf(Token declaration) {
    return meanings.getOrDefault(declaration, Meaning.Unknown::new).get();
  }
}
