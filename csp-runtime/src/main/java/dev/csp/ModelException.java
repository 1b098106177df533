package dev.csp;

import dev.csp.internal.base.ModelFault;

/**
 * The parameters do not fit the model: one is missing or has the wrong size, or they lead to an
 * index outside its array. The message starts with the place in the model's source.
 */
public final class ModelException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  ModelException(String source, ModelFault fault) {
    super(
        source
            + (fault.line() > 0 ? ":" + fault.line() + ":" + fault.column() : "")
            + ": "
            + fault.getMessage());
  }
}
