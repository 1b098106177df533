package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Unliftable;
import dev.csp.internal.lift.term.Value;
import org.jspecify.annotations.Nullable;

/** A value that cannot be lifted. That matters only if the method goes on to use it. */
public record Opaque(String reason) implements Value {
  public static final Opaque TOO_MANY = new Opaque("a value in it has too many possibilities");

  /** The failure for a value that is not of the kind that an instruction can handle. */
  public static Unliftable refusal(@Nullable Value value) {
    return new Unliftable((value instanceof Opaque opaque ? opaque : TOO_MANY).reason);
  }
}
