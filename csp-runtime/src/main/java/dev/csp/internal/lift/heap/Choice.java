package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;

/**
 * One of several references or floating-point numbers. The selector is not constant, and its value
 * is the position of an option. No option is a choice.
 */
public record Choice(Node selector, Options options) implements Value {
  public static Value of(Node selector, Options options) {
    return selector.isConstant()
        ? options.get((int) selector.value())
        : new Choice(selector, options);
  }

  /** The option for each value of the selector, from its lowest to its highest. */
  public Value[] cases() {
    return options
        .values()
        .subList((int) selector.low(), (int) selector.high() + 1)
        .toArray(new Value[0]);
  }
}
