package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Value;
import org.jspecify.annotations.Nullable;

/** An object of the JVM, or null. Two are equal if they are the same object. */
public record Known(@Nullable Object object) implements Value {
  public static final Known NULL = new Known(null);

  public static Known of(@Nullable Object object) {
    return object == null ? NULL : new Known(object);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Java's == must stay apart from equals.
  public boolean equals(@Nullable Object other) {
    return other instanceof Known that && object == that.object;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(object);
  }
}
