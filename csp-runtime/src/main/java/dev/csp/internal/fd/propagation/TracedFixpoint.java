package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.run.Tracer;

/** A fixpoint that reports each step. Until this class is loaded, its overrides cost nothing. */
final class TracedFixpoint extends Fixpoint {
  private final Store store;
  private final Tracer tracer;

  private TracedFixpoint(Wiring wiring, Store store, Deadline deadline, Tracer tracer) {
    super(wiring, store, deadline);
    this.store = store;
    this.tracer = tracer;
  }

  static Fixpoint create(Wiring wiring, Store store, Deadline deadline, Tracer tracer) {
    return new TracedFixpoint(wiring, store, deadline, tracer);
  }

  @Override
  boolean propagateFixing(int variable) {
    return tracer.watch(store, null, variable, () -> super.propagateFixing(variable));
  }

  @Override
  boolean reviseArcs(int source) {
    return tracer.watch(store, null, source, () -> super.reviseArcs(source));
  }

  @Override
  boolean propagate(Propagator propagator) {
    return tracer.watch(store, propagator, -1, () -> super.propagate(propagator));
  }
}
