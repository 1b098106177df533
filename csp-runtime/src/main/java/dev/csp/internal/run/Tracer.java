package dev.csp.internal.run;

import dev.csp.events.SearchEvent;
import dev.csp.events.SearchListener;
import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Network;

/** Turns the steps of a search into events, by comparing the domains before and after each. */
public final class Tracer {
  private final SearchListener listener;
  private final Network network;

  private int depth;
  private boolean isMuted;

  public Tracer(SearchListener listener, Network network) {
    this.listener = listener;
    this.network = network;
  }

  /** The variables numbered below this have names in the model. */
  public int namedCount() {
    return network.namedCount();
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
