package dev.csp.internal.encoding;

import dev.csp.internal.network.Definition;
import dev.csp.internal.network.Network;
import dev.csp.internal.network.Terms;
import java.util.function.BiConsumer;

/** A model with more constraints, which are made once its variables are known. */
public record Restricted(Definition model, BiConsumer<Network, Terms> more) implements Definition {
  @Override
  public String source() {
    return model.source();
  }

  @Override
  public long solutionsWanted() {
    return model.solutionsWanted();
  }

  @Override
  public void readData(Network network) {
    model.readData(network);
  }

  @Override
  public void define(Network network, Terms constraints) {
    model.define(network, constraints);
    network.at(0, 0);
    more.accept(network, constraints);
  }

  /** The model without the search that it asks for. */
  public static Definition withFreeSearch(Definition model) {
    return new Restricted(model, (network, constraints) -> network.dropLabellings());
  }
}
