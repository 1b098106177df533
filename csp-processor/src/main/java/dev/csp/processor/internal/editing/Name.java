package dev.csp.processor.internal.editing;

import org.jspecify.annotations.Nullable;

/**
 * One occurrence of a name.
 *
 * @param declaration null if it is built in or unknown
 * @param isCalled whether arguments follow it
 */
public record Name(String text, Span place, @Nullable Declaration declaration, boolean isCalled) {
  public boolean declares() {
    return declaration != null && declaration.place().equals(place);
  }
}
