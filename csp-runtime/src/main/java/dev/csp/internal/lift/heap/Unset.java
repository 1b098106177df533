package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Value;

/**
 * A value that nothing will read on this path. Where paths meet, the other value takes its place.
 */
public enum Unset implements Value {
  VALUE
}
