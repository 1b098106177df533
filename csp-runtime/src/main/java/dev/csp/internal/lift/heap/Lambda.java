package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Value;
import java.lang.reflect.Executable;

/** A lambda or a method reference that the method has made. Equal only to itself. */
public final class Lambda implements Value {
  public final Class<?> type;
  public final Executable body;
  public final boolean isVirtual;
  public final Value[] captured;

  public Lambda(Class<?> type, Executable body, boolean isVirtual, Value[] captured) {
    this.type = type;
    this.body = body;
    this.isVirtual = isVirtual;
    this.captured = captured;
  }
}
