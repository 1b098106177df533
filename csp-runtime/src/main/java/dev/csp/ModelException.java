package dev.csp;

import dev.csp.internal.base.ModelFault;

/**
 * The parameters do not fit the model: one is missing, has the wrong size or a wrong label, or they
 * lead to an index outside its array. The message starts with the place in the model's source. A
 * solution throws it too, for a label that the data do not have.
 *
 * <pre>{@code
 * String mistake = "";
 * try {
 *   SudokuSolver.builder().clue(new int[8][9]).build().solve();
 * } catch (ModelException e) {
 *   mistake = e.getMessage();
 * }
 * }</pre>
 */
public final class ModelException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** For generated code only. */
  public ModelException(String message) {
    super(message);
  }

  ModelException(String source, ModelFault fault) {
    super(
        source
            + (fault.line() > 0 ? ":" + fault.line() + ":" + fault.column() : "")
            + ": "
            + fault.getMessage());
  }
}
