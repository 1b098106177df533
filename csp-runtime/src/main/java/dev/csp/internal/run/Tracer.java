package dev.csp.internal.run;

import dev.csp.events.SearchEvent;
import dev.csp.events.SearchListener;
import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Network;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the steps of a search into events, by comparing the domains before and after each. */
public final class Tracer {
  private final SearchListener listener;
  private final Network network;
  private final Map<Propagator, String> causes = new HashMap<>();

  private int depth;
  private boolean isMuted;

  public Tracer(SearchListener listener, Network network) {
    this.listener = listener;
    this.network = network;
  }

  public void label(Propagator propagator, String cause) {
    causes.put(propagator, cause);
  }

  /** Steps that are only tried out are no part of the search. */
  public void mute(boolean muted) {
    isMuted = muted;
  }

  /** Tells of a step that the search takes, at a depth. */
  public void tell(SearchEvent.Kind kind, int newDepth, int variable, String symbol, long value) {
    depth = isMuted ? depth : newDepth;
    tell(
        kind,
        variable,
        variable < 0 ? "" : symbol + " " + network.typeOf(variable).text(value),
        "");
  }

  /** Tells of the values that a constraint has taken from a variable. */
  public void removed(int variable, Domain was, Domain is, String cause) {
    Domain gone = was.intersect(is.complement());
    if (!gone.isEmpty()) {
      tell(SearchEvent.Kind.REMOVAL, variable, network.typeOf(variable).text(gone), cause);
    }
  }

  public void solved() {
    tell(SearchEvent.Kind.SOLUTION, -1, "", "");
  }

  public void failed(int variable, String cause) {
    tell(SearchEvent.Kind.WIPE_OUT, variable, "", cause);
  }

  /** Runs a propagator, or with none the masks of a variable, and tells what that did. */
  public boolean watch(
      Store store, @Nullable Propagator propagator, int source, BooleanSupplier step) {
    int[] watched =
        (propagator == null
                ? IntStream.range(0, network.namedCount())
                : IntStream.of(propagator.scope))
            .filter(variable -> variable < network.namedCount())
            .toArray();
    List<Domain> before = IntStream.of(watched).mapToObj(store::domain).toList();
    store.takeEmptied();
    boolean consistent = step.getAsBoolean();
    String cause =
        propagator == null
            ? "the constraints on " + nameOf(source)
            : causes.getOrDefault(propagator, "an alldiff");
    for (int i = 0; i < watched.length; i++) {
      removed(watched[i], before.get(i), store.domain(watched[i]), cause);
    }
    if (!consistent) {
      int emptied = store.takeEmptied();
      failed(emptied < network.namedCount() ? emptied : -1, cause);
    }
    return consistent;
  }

  private void tell(SearchEvent.Kind kind, int variable, String detail, String cause) {
    if (!isMuted) {
      listener.on(
          new SearchEvent(kind, depth, variable < 0 ? "" : nameOf(variable), detail, cause));
    }
  }

  public String nameOf(int variable) {
    return variable < network.namedCount()
        ? network.nameOf(variable)
        : "hidden" + (variable - network.namedCount() + 1);
  }
}
