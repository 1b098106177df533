package dev.csp.internal.solve;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Fingerprint;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.List;

/** A model in which a variable has one value. */
public final class FixedVariable extends DerivedModel {
  private final String variable;
  private final Parameters value;

  public FixedVariable(Definition model, String variable, Object value) {
    super(model);
    this.variable = variable;
    this.value = Parameters.NONE.with(variable, value);
  }

  @Override
  public String fingerprint() {
    return Fingerprint.of(model.fingerprint(), value.text());
  }

  @Override
  public List<String> formerFingerprints() {
    return model.formerFingerprints().stream()
        .map(former -> Fingerprint.of(former, value.text()))
        .toList();
  }

  @Override
  public void define(Network network, Terms constraints) {
    model.define(network, constraints);
    network.at(0, 0);
    int number = network.variableNamed(variable);
    if (number < 0) {
      throw new ModelFault("there is no variable " + variable);
    }
    constraints.add(
        new Term.Variable(number)
            .equalTo(
                Term.constant(value.valuesOf(Dimensions.of(variable), network.typeOf(number))[0])));
  }
}
