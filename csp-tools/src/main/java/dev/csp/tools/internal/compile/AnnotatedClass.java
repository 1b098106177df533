package dev.csp.tools.internal.compile;

import dev.csp.internal.model.Definition;
import dev.csp.processor.internal.source.Source;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A solver that was generated from an annotated class.
 *
 * @param name the qualified name of that class
 */
public record AnnotatedClass(
    String name, Class<?> type, Source source, Set<String> parameters, Definition definition) {
  /** Whether this is its name or its solver's, with or without what encloses it. */
  public boolean isCalled(String wanted) {
    return Stream.of(name, name + "Solver").anyMatch(full -> ("." + full).endsWith("." + wanted));
  }
}
