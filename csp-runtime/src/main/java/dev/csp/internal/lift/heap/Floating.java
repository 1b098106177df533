package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Value;
import org.jspecify.annotations.Nullable;

/** A known double or float. */
public record Floating(Number number) implements Value {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Floating that && number.equals(that.number);
  }

  @Override
  public int hashCode() {
    return number.hashCode();
  }
}
