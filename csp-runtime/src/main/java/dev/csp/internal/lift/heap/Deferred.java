package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Value;

/** The content of a cell that is found only when it is read. */
public interface Deferred extends Value {
  Value read();
}
