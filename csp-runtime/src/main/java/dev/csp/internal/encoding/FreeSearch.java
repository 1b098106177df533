package dev.csp.internal.encoding;

import dev.csp.internal.network.Definition;
import dev.csp.internal.network.Network;
import dev.csp.internal.network.Terms;

/** A model without the search that it asks for. */
public final class FreeSearch extends Derived {
  public FreeSearch(Definition model) {
    super(model);
  }

  @Override
  public void define(Network network, Terms constraints) {
    model.define(network, constraints);
    network.dropLabellings();
  }
}
