package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.run.Tracer;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
    return watch(null, variable, () -> super.propagateFixing(variable));
  }

  @Override
  boolean reviseArcs(int source) {
    return watch(null, source, () -> super.reviseArcs(source));
  }

  @Override
  boolean propagate(Propagator propagator) {
    return watch(propagator, -1, () -> super.propagate(propagator));
  }

  /** Runs a propagator, or with none the masks of a variable, and tells what that did. */
  private boolean watch(@Nullable Propagator propagator, int source, BooleanSupplier step) {
    int named = tracer.namedCount();
    int[] watched =
        (propagator == null ? IntStream.range(0, named) : IntStream.of(propagator.scope))
            .filter(variable -> variable < named)
            .toArray();
    List<Domain> before = IntStream.of(watched).mapToObj(store::domain).toList();
    store.takeEmptied();
    boolean consistent = step.getAsBoolean();
    String cause =
        propagator == null ? "the constraints on " + tracer.nameOf(source) : propagator.origin;
    for (int i = 0; i < watched.length; i++) {
      tracer.removed(watched[i], before.get(i), store.domain(watched[i]), cause);
    }
    if (!consistent) {
      int emptied = store.takeEmptied();
      tracer.failed(emptied < named ? emptied : -1, cause);
    }
    return consistent;
  }
}
