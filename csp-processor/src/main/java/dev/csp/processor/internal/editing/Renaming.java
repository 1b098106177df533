package dev.csp.processor.internal.editing;

import dev.csp.processor.internal.source.Source;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Tells whether a new name keeps a model's meaning. The changed text is read again, and each of its
 * names must lead to the same declaration as before.
 */
public final class Renaming {
  private Renaming() {}

  /** The reason against it, if there is one. */
  public static Optional<String> objection(
      Source source, NameIndex index, Declaration declaration, String name) {
    if (!name.matches("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*")) {
      return Optional.of(
          "'" + name + "' is no name; use letters, digits and '_', and no digit first");
    } else if (!index.isWhole()) {
      return Optional.of("the file has a syntax error, which may hide a use of the name");
    } else if (declaration.kind() == Declaration.Kind.CSP
        && declaration.name().equalsIgnoreCase("main")) {
      return Optional.of("solving starts at 'main', so it must keep its name");
    }
    for (Name other : index.names()) {
      if (other.declaration() == null
          && !other.isCalled()
          && other.text().equals(declaration.name())) {
        return Optional.of(
            "line "
                + other.place().start().line()
                + " has an error, which may hide a use of the name");
      }
    }
    NameIndex renamed = NameIndex.of(replace(source, index.occurrencesOf(declaration), name));
    if (!renamed.isWhole() || renamed.names().size() != index.names().size()) {
      return Optional.of("'" + name + "' is a keyword");
    }
    return targets(renamed).equals(targets(index))
        ? Optional.empty()
        : Optional.of(
            "'" + name + "' already has a meaning where '" + declaration.name() + "' is in use");
  }

  private static Source replace(Source source, List<Name> occurrences, String name) {
    String[] lines = source.text().split("\n", -1);
    for (int i = occurrences.size() - 1; i >= 0; i--) {
      Name old = occurrences.get(i);
      int line = old.place().start().line() - 1;
      int start = lines[line].offsetByCodePoints(0, old.place().start().column() - 1);
      lines[line] =
          lines[line].substring(0, start)
              + name
              + lines[line].substring(start + old.text().length());
    }
    return new Source(source.name(), String.join("\n", lines));
  }

  /** For each name, the number of its declaration, or -1. */
  private static List<Integer> targets(NameIndex index) {
    IdentityHashMap<Declaration, Integer> numbers = new IdentityHashMap<>();
    index.declarations().forEach(declaration -> numbers.put(declaration, numbers.size()));
    return index.names().stream()
        .map(name -> numbers.getOrDefault(name.declaration(), -1))
        .toList();
  }
}
