package dev.csp.internal.solve;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Techniques;
import dev.csp.options.Engine;

/** What an engine that a user has asked for cannot do. */
final class EngineLimits {
  private EngineLimits() {}

  /**
   * Checks a search before it starts.
   *
   * @throws ModelFault if its engine cannot serve its goal, or cannot save it
   */
  static void require(Techniques asked, Goal goal, boolean isSaved) {
    if (asked.engine() == Engine.LOCAL && !goal.wantsOne()) {
      throw new ModelFault(
          "the engine local finds one solution or the best; it cannot count or list them");
    }
    boolean canSave =
        asked.engine() == Engine.LEARN
            ? goal.wantsOne()
            : (asked.mayUseTree() && !asked.shareTree());
    if (isSaved && !canSave) {
      throw new ModelFault(
          "a checkpoint needs the engine auto or propagate without a shared tree, or learn for one solution or the best");
    }
  }
}
