package dev.csp.processor.internal.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The names that are visible at one place. An inner scope hides the outer ones. */
final class Scope {
  private final @Nullable Scope parent;
  private final Map<String, Supplier<Meaning>> names = new LinkedHashMap<>();

  Scope(@Nullable Scope parent) {
    this.parent = parent;
  }

  /** Returns false, and changes nothing, if this scope has the name already. */
  boolean declare(String name, Supplier<Meaning> meaning) {
    return names.putIfAbsent(name, meaning) == null;
  }

  boolean knows(String name) {
    return names.containsKey(name) || (parent != null && parent.knows(name));
  }

  @Nullable Meaning find(String name) {
    Supplier<Meaning> meaning = names.get(name);
    if (meaning != null) {
      return meaning.get();
    }
    return parent == null ? null : parent.find(name);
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
