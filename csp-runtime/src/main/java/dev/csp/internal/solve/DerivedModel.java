package dev.csp.internal.solve;

import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import java.util.List;

/** A model that is made from another, and takes its data. */
abstract class DerivedModel implements Definition {
  final Definition model;

  DerivedModel(Definition model) {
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
