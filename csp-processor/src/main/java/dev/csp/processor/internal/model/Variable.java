package dev.csp.processor.internal.model;

import dev.csp.processor.internal.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variable, or an array of them.
 *
 * @param ends the first and last index of each dimension
 * @param hosted null unless the model's {@link HostClass} declares it. Then no constraint in text
 *     names it, and it has no ends
 */
public record Variable(
    Symbol symbol, List<Expr> ends, IntegerSet domain, Position position, @Nullable Hosted hosted) {
  /**
   * A variable in entities, or one whose values come from the data.
   *
   * @param sizes those that it states
   * @param source null if it has a domain of its own
   * @param type that of its accessor, as Java source
   * @param erasure the same without type arguments
   */
  public record Hosted(List<Expr> sizes, @Nullable Source source, String type, String erasure) {}

  /**
   * The member that holds a variable's values.
   *
   * @param member a field, or a method with parentheses; empty for the constants of an enum
   * @param isShared whether the variable is lists that share them out
   */
  public record Source(String member, boolean isOfEntity, boolean orNull, boolean isShared) {}

  public Variable(Symbol symbol, List<Expr> ends, IntegerSet domain, Position position) {
    this(symbol, ends, domain, position, null);
  }
}
