package dev.csp.internal.encoding;

import dev.csp.internal.network.Definition;
import dev.csp.internal.network.Network;
import java.util.List;

/** A model that is made from another, and takes its data. */
abstract class Derived implements Definition {
  final Definition model;

  Derived(Definition model) {
    this.model = model;
  }

  @Override
  public final String source() {
    return model.source();
  }

  @Override
  public String fingerprint() {
    return model.fingerprint();
  }

  @Override
  public List<String> formerFingerprints() {
    return model.formerFingerprints();
  }

  @Override
  public final Class<?> origin() {
    return model.origin();
  }

  @Override
  public final long solutionsWanted() {
    return model.solutionsWanted();
  }

  @Override
  public final void readData(Network network) {
    model.readData(network);
  }
}
