package dev.csp.internal.solve;

import dev.csp.internal.model.Constraints;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.run.Tracer;
import dev.csp.options.Engine;
import dev.csp.options.VariableOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds a network as the goal and the settings of one search need it. */
final class NetworkBuilder {
  final List<Term> constraints = new ArrayList<>();

  /** For a trace, the place in the source of each constraint; otherwise nothing. */
  final List<String> origins = new ArrayList<>();

  final @Nullable Tracer tracer;
  private final Network network;
  private final Settings settings;

  NetworkBuilder(Network network, Settings settings) {
    this.network = network;
    this.settings = settings;
    tracer = settings.listener() == null ? null : new Tracer(settings.listener(), network);
  }

  /** Runs the code that states the constraints of a source. */
  void build(Consumer<Terms> stating, String source, Goal goal) {
    Engine engine = settings.techniques().engine();
    if (goal.optimises()
        && (engine == Engine.LOCAL || (engine == Engine.AUTO && settings.isFree()))) {
      network.allowListCalls();
    }
    if (tracer != null) {
      network.keepPlaces();
    }
    network.locate(() -> stating.accept(new Constraints(constraint -> add(constraint, source))));
  }

  private void add(Term constraint, String source) {
    constraints.add(constraint);
    if (tracer != null) {
      origins.add(source + ":" + network.place());
    }
  }

  /**
   * A model's own search is followed unless the options ask for another. What it leaves open goes
   * by the smallest domain.
   */
  Settings settingsForModel() {
    Techniques asked = settings.techniques();
    if (!asked.isFree() || !asked.mayUseTree()) {
      network.loosenLabellings();
    }
    return network.labellings().isEmpty()
        ? settings
        : settings.with(asked.with(VariableOrder.MIN_DOMAIN));
  }
}
