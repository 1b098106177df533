package dev.csp.processor.internal.interpret;

import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Terms;
import dev.csp.processor.internal.model.Model;

/** A definition that walks the model's tree. It builds the network that generated code would. */
public final class Interpreter implements Definition {
  /** Decides what becomes of a fault in one declaration or statement. */
  @FunctionalInterface
  interface Step {
    /** Runs the part of the work that belongs to {@code part}, a node of the tree. */
    void run(Object part, Runnable work);
  }

  private final Model model;

  public Interpreter(Model model) {
    this.model = model;
  }

  @Override
  public String source() {
    return model.source();
  }

  @Override
  public String fingerprint() {
    return model.fingerprint().get();
  }

  @Override
  public long solutionsWanted() {
    return model.solutionsWanted();
  }

  @Override
  public void readData(Network network) {
    new Evaluator(model, network, (part, work) -> work.run()).readData();
  }

  @Override
  public void define(Network network, Terms constraints) {
    new Evaluator(model, network, (part, work) -> work.run()).define(constraints);
  }
}
