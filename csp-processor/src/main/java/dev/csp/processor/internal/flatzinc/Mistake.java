package dev.csp.processor.internal.flatzinc;

import dev.csp.processor.internal.source.Position;

/** Ends the reading of one item. */
final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  final transient Position position;

  Mistake(Position position, String message) {
    super(message, null, false, false);
    this.position = position;
  }
}
