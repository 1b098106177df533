package dev.csp.internal.run;

import dev.csp.options.ArcAlgorithm;
import dev.csp.options.Branching;
import dev.csp.options.Engine;
import dev.csp.options.Preprocess;
import dev.csp.options.Propagation;
import dev.csp.options.ValueOrder;
import dev.csp.options.VariableOrder;

/** The algorithms that a user has chosen. */
public record Techniques(
    Engine engine,
    Preprocess preprocess,
    Propagation propagation,
    ArcAlgorithm arc,
    VariableOrder variableOrder,
    ValueOrder valueOrder,
    Branching branching,
    boolean shareTree,
    boolean decompose) {
  public static final Techniques AUTO =
      new Techniques(
          Engine.AUTO,
          Preprocess.AUTO,
          Propagation.AUTO,
          ArcAlgorithm.AUTO,
          VariableOrder.AUTO,
          ValueOrder.AUTO,
          Branching.AUTO,
          false,
          false);

  /** Whether all but the engine is left to the solver. */
  public boolean isFree() {
    return preprocess == Preprocess.AUTO
        && propagation == Propagation.AUTO
        && arc == ArcAlgorithm.AUTO
        && variableOrder == VariableOrder.AUTO
        && valueOrder == ValueOrder.AUTO
        && branching == Branching.AUTO
        && !shareTree
        && !decompose;
  }

  public boolean mayUseTree() {
    return engine == Engine.AUTO || engine == Engine.PROPAGATE;
  }

  public Techniques with(Engine other) {
    return new Techniques(
        other,
        preprocess,
        propagation,
        arc,
        variableOrder,
        valueOrder,
        branching,
        shareTree,
        decompose);
  }

  /**
   * Whether constraints must stay as they are written, and not be merged, specialised or tabulated.
   */
  public boolean isTextbook() {
    return propagation == Propagation.NONE
        || arc != ArcAlgorithm.AUTO
        || preprocess == Preprocess.NONE;
  }

  public Techniques with(VariableOrder other) {
    return new Techniques(
        engine, preprocess, propagation, arc, other, valueOrder, branching, shareTree, decompose);
  }
}
