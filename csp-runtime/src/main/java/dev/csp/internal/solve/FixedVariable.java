package dev.csp.internal.solve;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Fingerprint;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.model.ValueType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A model in which a variable, or each of an array or a row, has one value. */
public final class FixedVariable extends DerivedModel {
  private final String variable;
  private final Object value;

  public FixedVariable(Definition model, String variable, @Nullable Object value) {
    super(model);
    this.variable = variable;
    this.value = value == null ? ValueType.NULL : NamedValues.copyOf(value);
  }

  @Override
  public String fingerprint() {
    return Fingerprint.of(model.fingerprint(), text());
  }

  @Override
  public List<String> formerFingerprints() {
    return model.formerFingerprints().stream()
        .map(former -> Fingerprint.of(former, text()))
        .toList();
  }

  @Override
  public void define(Network network, Terms constraints) {
    model.define(network, constraints);
    network.at(0, 0);
    NamedValues fixed = new NamedValues(network, NamedValues.Use.FIX);
    fixed.add(variable, value);
    fixed.pins().forEach(pin -> network.pin(pin, constraints));
    for (Assignment each : fixed.singles()) {
      constraints.add(new Term.Variable(each.variable()).equalTo(Term.constant(each.value())));
    }
  }

  private String text() {
    return Parameters.of(Map.of(variable, value)).text();
  }
}
