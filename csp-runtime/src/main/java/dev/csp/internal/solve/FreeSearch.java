package dev.csp.internal.solve;

import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Terms;

/** A model whose own search is only a hint. */
public final class FreeSearch extends DerivedModel {
  public FreeSearch(Definition model) {
    super(model);
  }

  @Override
  public void define(Network network, Terms constraints) {
    model.define(network, constraints);
    network.loosenLabellings();
  }
}
