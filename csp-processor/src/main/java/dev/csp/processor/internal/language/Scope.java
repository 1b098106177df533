package dev.csp.processor.internal.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The names that are visible at one place. An inner scope hides the outer ones. */
final class Scope {
  /** Is told of each name that is declared or looked up. */
  interface Observer {
    Observer NONE = new Observer() {};

    default void declared(Token name, Supplier<Meaning> meaning) {}

    default void used(Token name, Token declaration) {}
  }

  /** A name that comes from a Java class has no token. */
  private record Entry(@Nullable Token declaration, Supplier<Meaning> meaning) {}

  final Observer observer;
  private final @Nullable Scope parent;
  private final Map<String, Entry> names = new LinkedHashMap<>();

  private Scope(@Nullable Scope parent, Observer observer) {
    this.parent = parent;
    this.observer = observer;
  }

  static Scope outermost(Observer observer) {
    return new Scope(null, observer);
  }

  Scope nested() {
    return new Scope(this, observer);
  }

  /** Returns false, and changes nothing, if this scope has the name already. */
  boolean declare(Token name, Supplier<Meaning> meaning) {
    boolean isNew = names.putIfAbsent(name.getText(), new Entry(name, meaning)) == null;
    if (isNew) {
      observer.declared(name, meaning);
    }
    return isNew;
  }

  /** Adds a name that is declared outside the text. */
  void provide(String name, Supplier<Meaning> meaning) {
    names.putIfAbsent(name, new Entry(null, meaning));
  }

  boolean knows(String name) {
    return entryOf(name) != null;
  }

  @Nullable Meaning find(Token name) {
    Entry entry = entryOf(name.getText());
    if (entry == null) {
      return null;
    }
    if (entry.declaration != null) {
      observer.used(name, entry.declaration);
    }
    return entry.meaning.get();
  }

  private @Nullable Entry entryOf(String name) {
    Entry entry = names.get(name);
    return (entry != null || parent == null) ? entry : parent.entryOf(name);
  }

  /** How many scopes enclose this one. */
  int depth() {
    return parent == null ? 0 : 1 + parent.depth();
  }

  List<String> visibleNames() {
    List<String> visible = new ArrayList<>(names.keySet());
    if (parent != null) {
      visible.addAll(parent.visibleNames());
    }
    return visible;
  }
}
