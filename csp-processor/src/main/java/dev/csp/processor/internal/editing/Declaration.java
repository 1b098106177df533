package dev.csp.processor.internal.editing;

import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Type;
import org.jspecify.annotations.Nullable;

/**
 * A name that a file declares.
 *
 * @param written its text on one line, cut off if it is long
 * @param place where its name stands
 * @param extent all of its text
 * @param scope where its name may be used, unless another hides it
 * @param members null unless it is a type
 */
public record Declaration(
    String name,
    Kind kind,
    String written,
    Span place,
    Span extent,
    Span scope,
    Type type,
    @Nullable IntegerSet members) {
  /** What is declared. */
  public enum Kind {
    CONSTANT,
    PARAMETER,
    TYPE,
    LABEL,
    CSP,
    VARIABLE,
    FORMAL,
    LOOP_VARIABLE
  }
}
